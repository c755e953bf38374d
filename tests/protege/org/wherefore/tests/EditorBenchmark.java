package org.wherefore.tests;

import java.awt.Dialog;
import java.awt.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import org.junit.Test;
import org.protege.editor.core.ui.view.View;
import org.protege.editor.core.ui.workspace.Workspace;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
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
        Screen tab = window.openTab(TAB).viewAround("Generate");
        WATCH.report("making the tab");

        BooleanSupplier showsProof = () -> tab.all(JButton.class)
                .anyMatch(button -> "Expand all".equals(button.getText()) && button.isEnabled());
        double first = answer(tab, entailed.get(0), () -> { }, showsProof);
        WATCH.report("first answer");
        String proofs = warmAndEdited(tab, entailed, showsProof);
        WATCH.report("further proofs and edits");
        List<OWLSubClassOfAxiom> missing = questions("missing");
        workEveryView(tab, entailed.get(0), missing.get(0));
        chooseMethod("Counterexample");
        String pictures = warmAndEdited(tab, missing,
                () -> tab.textNow().contains("The picture is") && tab.isPainted());
        WATCH.report("further counterexamples and edits");
        System.out.printf("From Generate to the first proof, with the transfer: %.0f ms%nTo a proof: %s%n"
                + "To the picture of a counterexample: %s%n", first, proofs, pictures);

        openAxioms(IntStream.range(0, 200_000).mapToObj(number -> "Declaration(Class(:C" + number + "))")
                .collect(Collectors.joining("\n")));
        System.out.println("200,000 classes, all at the top:");
        WATCH.report("Protégé loads it");
        window.openTab(TAB);
        workVocabulary(tab, "C1999");
    }

    private void workEveryView(Screen tab, OWLSubClassOfAxiom entailed, OWLAxiom missing) {
        Screen dialog = why(entailed).shows("asserted").press("Expand all").press("Text");
        dialog.openTab("Justifications").shows(". There ").openTab("Repairs").shows(". There ");
        closeDialogs();
        WATCH.report("\"?\": proof, justifications, repairs");
        generate(Screen.get(() -> manager.getRendering(missing)), "Counterexample and hypotheses")
                .shows("The picture is", "What could be missing?").lacks("Cancel").photograph("thesaurus");
        WATCH.report("counterexample and hypotheses");
        tab.press("+").press("Fit").press("What else would change?");
        Screen.dialog("What else").shows("It would").lacks("Cancel");
        closeDialogs();
        WATCH.report("zoom, and the impact of a hypothesis");
        String name = Screen.get(() -> manager.getRendering(entailed.getSubClass()));
        classMenu(name, "Say it in my vocabulary…");
        Screen.dialog("Say it").shows(" be said in the vocabulary").lacks("Cancel");
        closeDialogs();
        View view = Screen.get(() -> kit.getOWLWorkspace().showResultsView("org.wherefore.DefinitionView", true,
                Workspace.BOTTOM_RESULTS_VIEW));
        new Screen(view).shows(" be said in the vocabulary").lacks("Cancel");
        Screen.run(view::closeView);
        WATCH.report("definitions");
        classMenu(name, "Find its redundant axioms…");
        Screen.dialog("Redundant").shows("redundant axiom").lacks("Cancel");
        closeDialogs();
        menu("Tools", "Diagnose ontology…");
        Screen.dialog("Diagnosis").shows("The ontology is").lacks("Cancel");
        closeDialogs();
        WATCH.report("redundant axioms and diagnosis");
        workVocabulary(tab, "C12");
        preferences("Missing Entailment (Wherefore)").shows("Restore defaults").openTab("Proofs (Wherefore)")
                .shows("Known names").press("Cancel");
        WATCH.report("preferences");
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

    /** The medians of a warm answer, and of one after an edit that gives the question's class a further parent. */
    private String warmAndEdited(Screen tab, List<OWLSubClassOfAxiom> questions, BooleanSupplier isShown) {
        // A class of the ontology might be disjoint with the question's, and then every question would follow.
        OWLClass parent = factory.getOWLClass(IRI.create("urn:benchmark#Parent"));
        questions.subList(1, 1 + ROUNDS).forEach(question -> answer(tab, question, () -> { }, isShown));
        List<Double> warm = new ArrayList<>();
        List<Double> edited = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            warm.add(answer(tab, questions.get(1 + ROUNDS + 2 * round), () -> { }, isShown));
            OWLSubClassOfAxiom next = questions.get(2 + ROUNDS + 2 * round);
            edited.add(answer(tab, next, () -> add(factory.getOWLSubClassOfAxiom(next.getSubClass(), parent)),
                    isShown));
        }
        return String.format("warm, median %.1f ms; after a one-axiom edit, median %.1f ms", median(warm),
                median(edited));
    }

    private double answer(Screen tab, OWLAxiom question, Runnable before, BooleanSupplier isShown) {
        tab.write("Missing entailment", Screen.get(() -> manager.getRendering(question)));
        JButton generate = tab.find(JButton.class, "Generate");
        Screen.until("Generate", generate::isEnabled);
        before.run();
        Screen.run(() -> { });
        return WATCH.time(() -> generate.doClick(0), isShown);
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
