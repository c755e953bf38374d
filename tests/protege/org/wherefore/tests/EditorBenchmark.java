package org.wherefore.tests;

import java.awt.Dialog;
import java.awt.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import org.junit.Test;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;

/** Prints how long answers take in the editor, and for how long the UI thread is held. It judges no time. */
public class EditorBenchmark extends InProtege {
    private static final int ROUNDS = 30;
    private static final Pattern IRIS = Pattern.compile("SubClassOf\\(<([^>]*)> <([^>]*)>\\)");
    private static final Stopwatch WATCH = new Stopwatch();

    @Test
    public void onTheThesaurusAndOnManyClasses() throws IOException {
        open("../shared/corpus/large/ncit-bioportal.owx.gz");
        List<OWLSubClassOfAxiom> entailed = questions("follows");
        System.out.println("NCI Thesaurus, " + axiomCount() + " logical axioms. Longest hold of the UI thread:");
        WATCH.report("Protégé loads it");
        Stopwatch.settle();
        Screen tab = window.openTab(TAB).viewAround("Generate");
        WATCH.report("making the tab");

        double first = prove(tab, entailed.get(0));
        WATCH.report("first answer");
        entailed.subList(1, 1 + ROUNDS).forEach(question -> prove(tab, question));
        List<Double> warm = new ArrayList<>();
        List<Double> edited = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            warm.add(prove(tab, entailed.get(1 + ROUNDS + 2 * round)));
            OWLSubClassOfAxiom next = entailed.get(2 + ROUNDS + 2 * round);
            // The new axiom is about the next question's class, so it is in that question's module.
            edited.add(prove(tab, next, () -> add(factory.getOWLSubClassOfAxiom(next.getSubClass(),
                    entailed.get(0).getSuperClass()))));
        }
        WATCH.report("further answers and edits");
        workEveryView(tab, entailed.get(0), questions("missing").get(0));
        System.out.printf("From Generate to the proof: first, with the transfer, %.0f ms; warm, median %.1f ms;"
                + " after a one-axiom edit, median %.1f ms%n", first, median(warm), median(edited));

        openAxioms(IntStream.range(0, 200_000).mapToObj(number -> "Declaration(Class(:C" + number + "))")
                .collect(Collectors.joining("\n")));
        System.out.println("200,000 classes, all at the top:");
        WATCH.report("Protégé loads it");
        Stopwatch.settle();
        window.openTab(TAB);
        workVocabulary(tab, "C1999");
    }

    private void workEveryView(Screen tab, OWLAxiom entailed, OWLAxiom missing) {
        Screen dialog = why(entailed).shows("asserted").press("Expand all").press("Text");
        dialog.openTab("Justifications").shows(". There ").openTab("Repairs").shows(". There ");
        closeDialogs();
        WATCH.report("\"?\": proof, justifications, repairs");
        generate(Screen.get(() -> manager.getRendering(missing)), "Counterexample and hypotheses")
                .shows("The picture is", "What could be missing?").lacks("Cancel").photograph("thesaurus");
        WATCH.report("counterexample and hypotheses");
        workVocabulary(tab, "C12");
    }

    private static void workVocabulary(Screen tab, String search) {
        JButton button = tab.find(JButton.class, "All names…");
        double opened = WATCH.time(() -> button.doClick(0), () -> vocabularyShows("Search"));
        double listed = opened + WATCH.time(() -> { }, () -> vocabularyShows("Permitted ("));
        Screen.dialog("Vocabulary").write("Search", search).press("Forbid all that match").shows("Permitted (0)")
                .write("Search", "").press("Permit all").shows("Forbidden (0)").press("Close");
        WATCH.report("vocabulary");
        System.out.printf("  The vocabulary opens in %.0f ms, and has its names after %.0f ms%n", opened, listed);
    }

    private static boolean vocabularyShows(String phrase) {
        return Stream.of(Window.getWindows()).filter(Dialog.class::isInstance)
                .anyMatch(dialog -> new Screen(dialog).textNow().contains(phrase));
    }

    private double prove(Screen tab, OWLAxiom question) {
        return prove(tab, question, () -> { });
    }

    private double prove(Screen tab, OWLAxiom question, Runnable before) {
        tab.write("Missing entailment", Screen.get(() -> manager.getRendering(question)));
        JButton generate = tab.find(JButton.class, "Generate");
        Screen.until("Generate", generate::isEnabled);
        before.run();
        Screen.run(() -> { });
        return WATCH.time(() -> generate.doClick(0),
                () -> tab.all(JButton.class)
                        .anyMatch(button -> "Expand all".equals(button.getText()) && button.isEnabled()));
    }

    private List<OWLSubClassOfAxiom> questions(String kind) throws IOException {
        return Files.readAllLines(PROJECT.resolve("../shared/questions/ncit-bioportal." + kind + ".txt")).stream()
                .map(IRIS::matcher).filter(Matcher::matches)
                .map(match -> factory.getOWLSubClassOfAxiom(factory.getOWLClass(IRI.create(match.group(1))),
                        factory.getOWLClass(IRI.create(match.group(2))))).collect(Collectors.toList());
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().skip(values.size() / 2).findFirst().orElseThrow();
    }
}
