package org.wherefore.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JSlider;
import javax.swing.JTextPane;
import org.junit.Before;
import org.junit.Test;
import org.semanticweb.owlapi.model.AddAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;

/** The tab Missing Entailment Explanation. */
public class TabTest extends InProtege {
    private static final String QUESTION = "SpicyAmerican SubClassOf SpicyPizza";

    @Before
    public void openPizza() throws IOException {
        open(PIZZA);
    }

    @Test
    public void anEditChangesTheAnswer() {
        generate(QUESTION, "Counterexample").shows("This does not follow.", "model of the whole ontology");
        assertTrue(selectElementOf("SpicyAmerican", "MeatyPizza", "Pizza"));
        assertFalse(selectElementOf("SpicyPizza"));
        window.photograph("counterexample");

        OWLAxiom fix = subClassOf("JalapenoTopping", "hasSpiciness some Hot");
        String justAfter = Screen.get(() -> {
            manager.applyChange(new AddAxiom(manager.getActiveOntology(), fix));
            return window.textNow();
        });
        assertFalse("a stale verdict", justAfter.contains("This does not follow."));
        window.shows("This follows.", "asserted").press("Expand all")
                .shows("JalapenoTopping SubClassOf hasSpiciness some Hot");
        window.photograph("tab-proof");
        undo();
        window.shows("This does not follow.");
    }

    @Test
    public void everyMethodDrawsAPicture() {
        for (String method : List.of("Model of the whole ontology", "Small model", "Tree-shaped model",
                "Canonical model", "Canonical model with contrast", "Differences", "First differences")) {
            generate(QUESTION, method).shows(method.endsWith("ifferences") ? "an excerpt" : "a checked model");
            assertTrue(method, selectElementOf("SpicyAmerican"));
            window.photograph("method-" + method.toLowerCase(Locale.ROOT).replace(' ', '-'));
        }
    }

    @Test
    public void theEditorCompletesAndSaysWhatIsWrong() {
        chooseMethod("Small model");
        JTextPane editor = window.find(JTextPane.class, "Missing entailment");
        for (List<String> step : List.of(List.of("SpicyAm", "SpicyAmerican"), List.of("Pizza subc", "Pizza SubClassOf"),
                List.of("Transitive: hasIn", "Transitive: hasIngredient"))) {
            type("Missing entailment", step.get(0));
            Screen.key(editor, KeyEvent.VK_TAB);
            assertEquals(step.get(1), Screen.get(editor::getText));
        }
        window.shows("This method is for SubClassOf axioms only.");
        assertFalse(window.find(JButton.class, "Generate").isEnabled());
        type("Missing entailment", "Margherita SubClassOf Piza");
        window.shows("“Piza” does not fit here.").photograph("mistyped");

        chooseMethod("Counterexample");
        type("Missing entailment", "Transitive: hasIngredient");
        Screen.key(editor, KeyEvent.VK_ENTER);
        window.shows("This does not follow.", "The picture is");
    }

    @Test
    public void theVocabularyHidesNames() {
        try {
            type("Vocabulary", "MeatyPizza, Food");
            generate(QUESTION, "Canonical model");
            assertTrue(selectElementOf("SpicyAmerican"));
            assertEquals(Set.of("SpicyAmerican", "CheesyPizza", "Pizza"), Set.copyOf(window.items(CLASSES)));
            window.press("Show only these names").press("Generate");
            assertTrue(selectElementOf("MeatyPizza"));
            assertEquals(List.of("MeatyPizza", "Food"), window.items(CLASSES));
        } finally {
            type("Vocabulary", "");
            window.press("Hide these names");
        }
    }

    @Test
    public void labelsStayTextAndThePictureExports() throws IOException {
        String label = "<html><b>hot</b> & </svg>";
        add(factory.getOWLAnnotationAssertionAxiom(factory.getRDFSLabel(), type("MeatyPizza").getIRI(),
                factory.getOWLLiteral(label)));
        generate(QUESTION, "Canonical model");
        assertTrue(selectElementOf(label));
        JSlider slider = window.find(JSlider.class, "Classes: 2");
        Screen.run(() -> slider.setValue(5));
        window.press("+").press("Fit").photograph("labels");
        for (String name : List.of("picture.svg", "picture.png")) {
            Path file = SCRATCH.resolve(name);
            window.press("Export…");
            Screen dialog = Screen.dialog("Save");
            JFileChooser chooser = Screen.get(() -> dialog.all(JFileChooser.class).findAny().orElseThrow());
            Screen.run(() -> {
                chooser.setSelectedFile(file.toFile());
                chooser.approveSelection();
            });
            Screen.until(name, () -> file.toFile().length() > 0);
        }
        assertTrue(Files.readString(SCRATCH.resolve("picture.svg")).contains("&lt;html&gt;&lt;b&gt;hot"));
    }
}
