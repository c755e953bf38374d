package org.wherefore.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.awt.Point;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JSlider;
import javax.swing.JTextPane;
import org.junit.Before;
import org.junit.Test;
import org.semanticweb.owlapi.model.AddAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;

/** The tab Missing Entailment Explanation. */
public class TabTest extends InProtege {
    private static final int ROOT = 0xdbeafe;
    private static final int INVOLVED = 0xfef3c7;

    @Before
    public void openPizza() throws IOException {
        open(PIZZA);
    }

    @Test
    public void anEditChangesTheAnswer() {
        generate(SPICY, "Counterexample").shows("This does not follow.", "model of the whole ontology");
        assertTrue(selectElementOf("SpicyAmerican", "MeatyPizza", "Pizza"));
        assertFalse(selectElementOf("SpicyPizza"));
        assertTrue(selectElementOf("JalapenoTopping"));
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
    public void theMouseSelectsDragsAndPans() {
        generate("Margherita SubClassOf SpicyPizza", "Counterexample");
        JComponent canvas = (JComponent) picture();
        Point involved = firstPixel(canvas, INVOLVED);
        Screen.click(canvas, involved.x + 10, involved.y + 10);
        assertTrue(window.items(CLASSES).contains("Topping"));

        Point root = firstPixel(canvas, ROOT);
        Screen.drag(canvas, new Point(root.x + 10, root.y + 10), new Point(root.x - 90, root.y - 40));
        assertEquals(0, firstPixel(canvas, ROOT).distance(root.x - 100, root.y - 50), 3);
        Point still = firstPixel(canvas, INVOLVED);
        Screen.drag(canvas, new Point(5, 5), new Point(25, 35));
        assertEquals(0, firstPixel(canvas, INVOLVED).distance(still.x + 20, still.y + 30), 3);
        window.photograph("dragged");
    }

    @Test
    public void cancelEndsAHardSearch() throws IOException {
        open(hardOntology());
        generate(HARD, "Counterexample").shows("Checking whether it follows")
                .photograph("busy");
        window.press("Cancel").shows("It is unknown whether this follows.", "cancelled");
        generate(SPICY, "Counterexample").shows("This does not follow.");
    }

    @Test
    public void everyMethodDrawsAPicture() {
        for (String method : List.of("Model of the whole ontology", "Small model", "Tree-shaped model",
                "Canonical model", "Canonical model with contrast", "Differences", "First differences")) {
            generate(SPICY, method).shows(method.endsWith("ifferences") ? "an excerpt" : "a checked model");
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
        generate(SPICY, "Canonical model");
        forbid(window, "MeatyPizza", "Food");
        Screen.until("the picture for the new vocabulary", () -> window.all(JList.class).anyMatch(
                list -> CLASSES.equals(list.getAccessibleContext().getAccessibleName())
                        && list.getModel().getSize() == 3));
        assertEquals(Set.of("SpicyAmerican", "CheesyPizza", "Pizza"), Set.copyOf(window.items(CLASSES)));
    }

    @Test
    public void labelsStayTextAndThePictureExports() throws IOException {
        String label = "<html><b>hot</b> & </svg>";
        add(factory.getOWLAnnotationAssertionAxiom(factory.getRDFSLabel(), type("MeatyPizza").getIRI(),
                factory.getOWLLiteral(label)));
        generate(SPICY, "Canonical model");
        assertTrue(selectElementOf(label));
        JSlider slider = window.find(JSlider.class, "Classes: 2");
        Screen.run(() -> slider.setValue(5));
        window.press("+").press("Fit").photograph("labels");
        for (String name : List.of("picture.svg", "picture.png")) {
            Path file = SCRATCH.resolve(name);
            window.press("Export…");
            Screen.chooseFile("Save", file);
            Screen.until(name, () -> file.toFile().length() > 0);
        }
        assertTrue(Files.readString(SCRATCH.resolve("picture.svg")).contains("&lt;html&gt;&lt;b&gt;hot"));
    }

    /** Where the picture, once it is painted, first has a colour, from the top left. */
    private Point firstPixel(JComponent canvas, int rgb) {
        int width = canvas.getWidth();
        BufferedImage image = new BufferedImage(width, canvas.getHeight(), BufferedImage.TYPE_INT_RGB);
        Screen.until("the picture", window::isPainted);
        Screen.run(() -> canvas.paint(image.getGraphics()));
        return IntStream.range(0, width * image.getHeight()).mapToObj(at -> new Point(at % width, at / width))
                .filter(point -> (image.getRGB(point.x, point.y) & 0xffffff) == rgb).findFirst().orElseThrow();
    }
}
