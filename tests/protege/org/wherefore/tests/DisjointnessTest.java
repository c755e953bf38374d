package org.wherefore.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.Test;

/** The story of "Why Not? Explaining Missing Entailments with EVEE": a small model reveals a missing disjointness. */
public class DisjointnessTest extends InProtege {
    private static final String[] BOTH = {"CheeseTopping", "VegetableTopping"};

    @Test
    public void aDisjointnessSplitsTheElement() throws IOException {
        open(PIZZA);
        int before = axiomCount();
        assumeAndSplit(SPICY, "merged");
        window.photograph("split");
        assertEquals("it is only assumed", before, axiomCount());

        window.press("Remove disjointnesses").press("Recompute example").shows("This does not follow. ");
        assertTrue(selectElementOf(BOTH));
        window.select(CLASSES, BOTH).press("Add disjointnesses").press("Add all to ontology");
        assertTrue(manager.getActiveOntology()
                .containsAxiom(factory.getOWLDisjointClassesAxiom(type(BOTH[0]), type(BOTH[1]))));
        assertEquals(List.of(), window.items("Assumed disjointnesses"));
        assertFalse(selectElementOf(BOTH));
    }

    @Test
    public void anAssumptionThatEmptiesTheClassIsReported() throws IOException {
        open(PIZZA);
        generate(SPICY, "Small model");
        assertTrue(selectElementOf("MeatyPizza", "CheesyPizza"));
        window.select(CLASSES, "MeatyPizza", "CheesyPizza").press("Add disjointnesses").press("Recompute example");
        window.shows("This follows with the assumed disjointnesses.", "unsatisfiable", "\nassumed")
                .photograph("assumed");
        window.press("Remove disjointnesses").press("Recompute example").shows("This does not follow. ");
    }

    @Test
    public void theSameOnTheBrokenPizza() throws IOException {
        open("../shared/corpus/classic/evee/broken-simplified-pizza.owl");
        assumeAndSplit("American SubClassOf VegetarianPizza", "broken-pizza");
    }

    @Test
    public void theSameOnTheNewBrokenPizza() throws IOException {
        open("../shared/corpus/classic/evee/new-broken-simplified-pizza.owl");
        assumeAndSplit(SPICY, "new-broken-pizza");
    }

    private void assumeAndSplit(String question, String photograph) {
        generate(question, "Small model");
        assertTrue("an element is both", selectElementOf(BOTH));
        window.select(CLASSES, BOTH).press("Add disjointnesses").photograph(photograph);
        assertEquals(List.of(String.join(", ", BOTH)), window.items("Assumed disjointnesses"));
        window.press("Recompute example").shows("even with the assumed disjointnesses");
        assertFalse("no element is both", selectElementOf(BOTH));
        assertTrue(selectElementOf(BOTH[0]) && selectElementOf(BOTH[1]));
    }
}
