package org.wherefore.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.Before;
import org.junit.Test;
import org.protege.editor.core.ui.view.View;
import org.protege.editor.core.ui.workspace.Workspace;
import org.protege.editor.owl.model.OWLWorkspace;
import org.semanticweb.owlapi.model.OWLAnnotation;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;

/** Definitions in the vocabulary, and redundant axioms. */
public class DefinitionTest extends InProtege {
    @Before
    public void openPizza() throws IOException {
        open(PIZZA);
    }

    @Test
    public void aDefinitionIsExplainedAndAdded() {
        classMenu("SpicyPizza", "Say it in my vocabulary…");
        Screen dialog = Screen.dialog("Say it").shows("It can be said in the vocabulary.", "SpicyTopping");
        forbid(dialog, "SpicyTopping");
        dialog.shows("hasSpiciness some Hot").photograph("definition");
        dialog.press("Explain");
        Screen.dialog("Explanation of").shows("SpicyPizza EquivalentTo", "This follows.", "asserted");

        int before = axiomCount();
        dialog.press("Add as equivalent class");
        assertEquals(before + 1, axiomCount());
        undo();
        assertEquals(before, axiomCount());
    }

    @Test
    public void aClassWithoutDefinitionSaysWhatItNeeds() {
        classMenu("SpicyPizza", "Say it in my vocabulary…");
        Screen dialog = Screen.dialog("Say it");
        forbid(dialog, "SpicyTopping", "Hot");
        dialog.shows("It cannot be said", "with these names too").photograph("not-definable");
        dialog.press("If need be, keep a few forbidden names").shows("have to stay", "Definition 1");
        dialog.press("Permit them").shows("It can be said");
        dialog.write("Class or expression", "hasTopping some Hto").press("Define").shows("“Hto” does not fit");
        dialog.write("Class or expression", "Pizza and hasTopping some MeatTopping").press("Define")
                .shows("\nMeatyPizza\n");
    }

    @Test
    public void aReplacementKeepsAnnotationsAndIsOneStepOfUndo() {
        Set<OWLAnnotation> note = Set.of(factory.getOWLAnnotation(factory.getRDFSComment(),
                factory.getOWLLiteral("!")));
        OWLAxiom original = subClassOf("Calabrese", "hasIngredient some SpicyTopping").getAnnotatedAxiom(note);
        add(original);
        classMenu("SpicyTopping", "Say it in my vocabulary…");
        Screen dialog = Screen.dialog("Say it");
        dialog.choose("Replace it in", "SpicyTopping EquivalentTo Topping and (hasSpiciness some Hot)")
                .shows("Not safe", "Replace in axiom anyway");
        dialog.choose("Replace it in", "Calabrese SubClassOf hasIngredient some SpicyTopping").shows("Safe: ")
                .photograph("replacement");
        dialog.press("Replace in axiom");
        assertFalse(states(original));
        assertTrue(states(subClassOf("Calabrese", "hasIngredient some (Topping and hasSpiciness some Hot)")
                .getAnnotatedAxiom(note)));
        undo();
        assertTrue(states(original));
    }

    @Test
    public void theViewFollowsTheSelection() {
        window.openTab("Entities");
        OWLWorkspace workspace = kit.getOWLWorkspace();
        View view = Screen.get(() -> workspace.showResultsView("org.wherefore.DefinitionView", true,
                Workspace.BOTTOM_RESULTS_VIEW));
        try {
            for (String topping : List.of("Cheese", "Meat")) {
                OWLClass pizza = type(topping.replaceFirst("e$", "") + "yPizza");
                Screen.run(() -> workspace.getOWLSelectionModel().setSelectedEntity(pizza));
                new Screen(view).shows("Definition 1", "hasTopping some " + topping + "Topping");
            }
        } finally {
            Screen.run(view::closeView);
        }
    }

    @Test
    public void redundantAxiomsAreListedAndRemoved() {
        OWLAxiom redundant = subClassOf("Margherita", "Pizza");
        classMenu("Margherita", "Find its redundant axioms…");
        Screen.dialog("Redundant")
                .shows("1 redundant axiom.", "Margherita SubClassOf Pizza", "hasTopping Domain Pizza");
        closeDialogs();
        menu("Tools", "Find redundant axioms…");
        Screen dialog = Screen.dialog("Redundant").shows("Calabrese SubClassOf Pizza", "There are no others.");
        dialog.photograph("redundant");
        int before = axiomCount();
        dialog.press("Remove all from ontology").shows("There is no redundant axiom.");
        assertFalse(states(redundant));
        undo();
        assertEquals(before, axiomCount());
    }
}
