package org.wherefore.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.Before;
import org.junit.Test;

/** The methods and the preferences that the bundle tests/bundles/sample adds to our tab. */
public class SampleTest extends InProtege {
    @Before
    public void openPizza() throws IOException {
        open(PIZZA);
    }

    @Test
    public void itsHypothesesGetOurButtonsAndBatches() {
        storedSettings().putInt("hypotheses-per-batch", 3);
        generate(SPICY, "Move a parent").shows("Pizza SubClassOf SpicyPizza", "3 hypotheses. There may be more.");
        window.press("Generate").shows("5 hypotheses. There are no others.").photograph("sample");
        window.press("Add to ontology");
        assertTrue(states(subClassOf("Pizza", "SpicyPizza")));
        window.press("Forbid its vocabulary").shows("All but 2 names").lacks("\nPizza SubClassOf SpicyPizza");
        type("Missing entailment", "Transitive: hasBase");
        window.shows("The sample takes one SubClassOf axiom");
    }

    @Test
    public void itsCounterexampleIsDrawn() {
        generate(SPICY, "Sketch a member").shows("has not checked it");
        assertEquals(List.of("SpicyAmerican"), window.items(CLASSES));
        assertTrue(selectElementOf("JalapenoTopping"));
        window.photograph("sample-counterexample");
    }

    @Test
    public void itsStreamHasProgressAndCancelAndItsPanelIsShown() {
        toggleWaiting();
        generate(SPICY, "Count the uses").shows("Counting SpicyAmerican").press("Cancel").shows("was cancelled");
        toggleWaiting();
        window.press("Generate").shows("2 axioms use SpicyPizza", "2 results. There are no others.");
        add(subClassOf("SpicyPizza", "Food"));
        window.shows("3 axioms use SpicyPizza");
    }

    private void toggleWaiting() {
        preferences("Missing Entailment (Wherefore)").openTab("Sample").press("Count until cancelled").press("OK");
    }
}
