package org.wherefore.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.awt.Window;
import java.awt.event.WindowEvent;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JTextPane;
import javax.swing.SwingUtilities;
import org.junit.Before;
import org.junit.Test;
import org.protege.editor.core.ProtegeManager;
import org.protege.editor.owl.OWLEditorKit;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;

/** Several windows and ontologies, small windows, and the class menu. */
public class WindowsTest extends InProtege {
    @Before
    public void openPizza() throws IOException {
        open(PIZZA);
    }

    @Test
    public void aSecondWindowHasItsOwnSessionWhichClosingEndsMidSearch() throws IOException {
        generate(SPICY, "Counterexample").shows("The picture is");
        Set<String> before = nativeThreads();
        URI hard = Path.of(hardOntology()).toUri();
        Window frame = Screen.get(() -> {
            OWLEditorKit other = (OWLEditorKit) ProtegeManager.getInstance()
                    .createAndSetupNewEditorKit(kit.getEditorKitFactory());
            other.handleLoadFrom(hard);
            return SwingUtilities.getWindowAncestor(other.getOWLWorkspace());
        });
        try {
            new Screen(frame).openTab(TAB).write("Missing entailment", HARD).press("Generate")
                    .shows("Checking whether it follows");
            generate("Calabrese SubClassOf SpicyPizza", "Counterexample").shows("This follows.", "asserted");
            assertFalse("the second session has a thread", before.containsAll(nativeThreads()));
        } finally {
            Screen.run(() -> frame.dispatchEvent(new WindowEvent(frame, WindowEvent.WINDOW_CLOSING)));
        }
        // That thread owns the session, and frees it as it ends.
        Screen.until("the end of the second session", () -> before.containsAll(nativeThreads()));
        generate(SPICY, "Counterexample").shows("This does not follow.");
    }

    @Test
    public void theAnswerIsAboutTheActiveOntology() {
        OWLOntology pizzas = manager.getActiveOntology();
        OWLAxiom question = subClassOf("SpicyAmerican", "SpicyPizza");
        generate(SPICY, "Counterexample").shows("This does not follow.");
        activate(Set.of(question));
        window.shows("This follows.", "The ontology states this axiom.");
        Screen.run(() -> manager.setActiveOntology(pizzas));
        window.shows("This does not follow.");
        activate(Set.of());
        window.shows("Why does it not follow?", "The active ontology has no");
    }

    @Test
    public void aClassMenuStartsTheQuestion() {
        window.openTab("Entities");
        classMenu("Margherita", "Why is this not a…");
        JTextPane editor = window.find(JTextPane.class, "Missing entailment");
        Screen.until("the question", () -> editor.getText().equals("Margherita SubClassOf "));
        window.shows("Expected a class");
    }

    @Test
    public void nothingIsCutOffInASmallWindow() {
        Screen.run(() -> SwingUtilities.getWindowAncestor(kit.getOWLWorkspace()).setSize(900, 620));
        Screen view = generate(SPICY, "Counterexample and hypotheses").shows("The picture is", "3 hypotheses.")
                .viewAround("Generate");
        window.photograph("small-window");
        assertEquals(List.of(), view.clipped());
        generate("Calabrese SubClassOf SpicyPizza", "Counterexample").shows("asserted").photograph("small-proof");
        assertEquals(List.of(), view.clipped());
    }

    @Test
    public void theLogOfAProtegeWithoutNeighboursIsClean() throws IOException {
        List<String> lines = Files.readAllLines(LOG);
        assertTrue(lines.stream().anyMatch(line -> line.contains("Plugin: Wherefore")));
        assertEquals(List.of(), lines.stream().filter(
                line -> line.matches("(?i).*( (WARN|ERROR) .*(wherefore|liveontologies|dresden)|not successfully).*"))
                .collect(Collectors.toList()));
    }

    private void activate(Set<OWLAxiom> axioms) {
        OWLOntology created = Screen.get(() -> manager.getOWLOntologyManager().createOntology(axioms));
        Screen.run(() -> manager.setActiveOntology(created));
    }

    /** The ids of the library's threads, as Linux lists them. */
    private static Set<String> nativeThreads() {
        return Stream.of(new File("/proc/self/task").listFiles()).filter(task -> {
            try {
                return Files.readString(task.toPath().resolve("comm")).strip().equals("wherefore");
            } catch (IOException ended) {
                return false;
            }
        }).map(File::getName).collect(Collectors.toSet());
    }
}
