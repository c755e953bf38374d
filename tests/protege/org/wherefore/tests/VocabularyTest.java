package org.wherefore.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JTree;
import javax.swing.text.Position;
import org.junit.Before;
import org.junit.Test;
import org.semanticweb.owlapi.model.IRI;

/** The Vocabulary window. */
public class VocabularyTest extends InProtege {
    private Screen panel;

    @Before
    public void openPanel() throws IOException {
        open(PIZZA);
        type("Missing entailment", SPICY);
        panel = vocabulary(window, "All names").shows("Permitted (26)", "Forbidden (0)");
    }

    @Test
    public void oneASubtreeMatchesTheQuestionOrAllAreMoved() {
        selectInTree("Classes", "Food", "Topping", "CheeseTopping");
        assertEquals(List.of("CheeseTopping"), panel.press("Forbid").shows("Forbidden (1)").items("Forbidden"));
        assertEquals(List.of("CheeseTopping", "GorgonzolaTopping", "MozzarellaTopping"),
                panel.press("Forbid subtree").shows("Forbidden (3)").items("Forbidden"));
        panel.press("Forbid the question's names").shows("Forbidden (5)").photograph("vocabulary");
        window.shows("All but 5 names");

        panel.write("Search", "HAS").shows("Permitted (4)").press("Forbid all that match").shows("Forbidden (4)");
        panel.write("Search", "").shows("Forbidden (9)").press("Forbid all").shows("Permitted (0)");
        panel.openTab("Object properties");
        selectInTree("Object properties", "hasIngredient");
        assertEquals(List.of("hasBase", "hasIngredient", "hasTopping"),
                panel.press("Permit subtree").shows("Permitted (3)").items("Permitted"));
        panel.press("Permit all").shows("Forbidden (0)");
    }

    @Test
    public void itIsSavedAndLoadedAndFollowsEdits() {
        Path file = SCRATCH.resolve("vocabulary.txt");
        panel.select("Permitted", "Hot", "hasBase").press("Forbid selected").shows("Forbidden (2)").press("Save…");
        Screen.chooseFile("Save", file);
        panel.shows("Saved vocabulary.txt").press("Forbid all").shows("Permitted (0)").press("Load…");
        Screen.chooseFile("Load", file);
        assertEquals(List.of("hasBase", "Hot"), panel.shows("Forbidden (2)").items("Forbidden"));

        add(factory.getOWLDeclarationAxiom(factory.getOWLNamedIndividual(IRI.create("urn:test#lunch"))));
        assertTrue(panel.shows("Forbidden (3)").items("Forbidden").contains("lunch"));
    }

    private void selectInTree(String title, String... path) {
        JTree tree = panel.find(JTree.class, title);
        Screen.run(() -> Stream.of(path).forEach(name -> {
            tree.setSelectionPath(tree.getNextMatch(name, 0, Position.Bias.Forward));
            tree.expandPath(tree.getSelectionPath());
        }));
    }
}
