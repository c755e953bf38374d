package org.wherefore.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.swing.JButton;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;

/** Hypotheses in the tab, and the list of missing entailments. */
public class HypothesesTest extends InProtege {
    private static final String LIST = "Further missing entailments";
    private static final String JALAPENO = "JalapenoTopping SubClassOf";

    @Before
    public void openPizza() throws IOException {
        open(PIZZA);
    }

    @After
    public void emptyTheList() {
        type("Missing entailment", SPICY);
        window.press("Reset");
    }

    @Test
    public void aFixIsShownWithTheCounterexampleTriedAddedAndDeleted() {
        int before = axiomCount();
        generate(SPICY, "Counterexample and hypotheses").shows("The picture is", "Hypothesis 1", "3 hypotheses.")
                .photograph("ask");
        window.pressBelow(JALAPENO, "Explain");
        Screen.dialog("Explanation with").shows("This follows with the hypothesis.", "asserted").press("Expand all")
                .shows("\nassumed").photograph("hypothesis-proof");
        closeDialogs();
        window.pressBelow(JALAPENO, "What else would change?");
        Screen.dialog("What else").shows("New subsumptions", "It would bring").photograph("impact");
        closeDialogs();
        assertEquals("trying changes nothing", before, axiomCount());

        window.pressBelow(JALAPENO, "Add to ontology")
                .shows("This follows.", "asserted", "Hypothesis 3", "Delete from ontology").photograph("added");
        assertTrue(axiomCount() > before);
        window.press("Delete from ontology").shows("This does not follow.", "Hypothesis 3");
        assertEquals(before, axiomCount());
    }

    @Test
    public void batchesGoOnAreCachedAndEndWithAnotherEdit() {
        storedSettings().putInt("hypotheses-per-batch", 2);
        generate(SPICY, "Hypotheses").shows("2 hypotheses. There may be more.");
        window.press("Generate").shows("Hypothesis 4", "4 hypotheses.").photograph("hypotheses");

        generate(SPICY, "Counterexample").shows("The picture is");
        generate(SPICY, "Hypotheses").shows("4 hypotheses.");

        int before = axiomCount();
        window.press("Add to ontology").press("Find more").shows("Hypothesis 5", "Delete from ontology");
        undo();
        assertEquals("adding is one step of Undo", before, axiomCount());
        window.shows("2 hypotheses.").lacks("Delete from ontology");
    }

    @Test
    public void forbiddingItsVocabularyTakesAHypothesisAway() {
        String first = generate(SPICY, "Hypotheses").shows("hypotheses. ").text()
                .replaceFirst("(?s).*?Hypothesis 1[^\n]*\n([^\n]*\n).*", "$1");
        window.press("Forbid its vocabulary").shows("All but ").lacks("Cancel").shows("What could be missing?")
                .lacks("\n" + first);
    }

    @Test
    public void eachMethodFindsHypotheses() {
        forbid(window.openTab(TAB), "SpicyPizza", "hasSpiciness");
        for (String method : List.of("Common modelling mistakes", "Connection-minimal hypotheses",
                "All hypotheses in the vocabulary")) {
            String text = generate(SPICY, method).shows("Hypothesis 1").text();
            assertFalse(text, text.matches("(?s).*Hypothesis 1.*hasSpiciness some.*"));
            window.photograph("method-" + method.substring(0, method.indexOf(' ')).toLowerCase(Locale.ROOT));
        }
    }

    @Test
    public void aListIsExplainedTogetherSavedAndLoaded() throws IOException {
        String second = "Margherita SubClassOf MeatyPizza";
        type("Missing entailment", SPICY);
        window.press("Add").write("Missing entailment", second).press("Add")
                .choose("Method", "Connection-minimal hypotheses").shows("one axiom at a time");
        assertFalse(window.find(JButton.class, "Generate").isEnabled());
        window.choose("Method", "Hypotheses").press("Generate").shows("the axioms follow.", "Hypothesis 1")
                .photograph("several");
        window.press("Explain");
        Screen.dialog("Explanation with").choose("Question", second).shows(second, "follows with the hypothesis");
        closeDialogs();

        Path file = SCRATCH.resolve("questions.ofn");
        window.press("Save…");
        Screen.chooseFile("Save", file);
        Screen.until("the file", () -> Files.exists(file));
        assertEquals(List.of(SPICY), window.select(LIST, "Margherita").press("Remove")
                .items(LIST));
        assertEquals(List.of(), window.press("Reset").items(LIST));

        Files.writeString(file, Files.readString(file).replaceFirst("\\)\\s*$", "SubClassOf(<urn:x#A> <urn:x#B>))"));
        window.press("Load…");
        Screen.chooseFile("Load", file);
        Screen.dialog("Some axioms were left out").shows("an axiom with urn:x#").press("OK");
        assertEquals(List.of(second, SPICY), window.items(LIST));
    }
}
