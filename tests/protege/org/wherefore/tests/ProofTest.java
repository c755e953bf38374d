package org.wherefore.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.Before;
import org.junit.Test;

/** The choices on the proof page. */
public class ProofTest extends InProtege {
    private Screen dialog;

    @Before
    public void askWhy() throws IOException {
        open(PIZZA);
        dialog = why(subClassOf("Calabrese", "MeatyPizza")).shows("asserted");
    }

    @Test
    public void theTextAndTheMarkdownHaveTheSteps() throws Exception {
        dialog.press("Text").lacks("asserted in").shows("Calabrese is a MeatyPizza").photograph("proof-text");
        Clipboard clipboard = Toolkit.getDefaultToolkit().getSystemClipboard();
        dialog.press("Copy as Markdown");
        Screen.until("the clipboard", () -> clipboard.isDataFlavorAvailable(DataFlavor.stringFlavor));
        String markdown = (String) clipboard.getData(DataFlavor.stringFlavor);
        assertTrue(markdown, markdown.contains("#") && markdown.contains("NdujaTopping"));
        dialog.press("Tree").shows("asserted in");
    }

    @Test
    public void aProofFromAChosenJustificationNamesItsTrap() {
        dialog.choose("From", "Choose…").shows("2 justifications.").press("Show its proof").shows("Known names…");
        Set<Boolean> usesDomain = new HashSet<>();
        for (String justification : List.of("Justification 1", "Justification 2")) {
            String proof = dialog.choose("From", justification).press("Expand all").shows("asserted in").text();
            boolean domain = proof.contains("hasTopping Domain Pizza");
            assertEquals(proof, domain, proof.contains("Note: "));
            usesDomain.add(domain);
            dialog.photograph(domain ? "proof-trap" : "proof-plain");
        }
        assertEquals(Set.of(true, false), usesDomain);
    }

    @Test
    public void everyMethodAndMeasureGivesAProof() {
        List<String> methods = dialog.choices("Proof method");
        assertEquals(8, methods.size());
        methods.forEach(method -> dialog.choose("Proof method", method).press("Expand all")
                .shows("Calabrese SubClassOf hasTopping some NdujaTopping"));
        dialog.choose("Proof method", "EL calculus");
        dialog.choices("Prefer").forEach(measure -> dialog.choose("Prefer", measure).shows("asserted"));
    }

    @Test
    public void aMethodThatDoesNotApplySaysWhy() throws IOException {
        closeDialogs();
        openAxioms("SubClassOf(:A ObjectMaxCardinality(1 :r)) SubClassOf(ObjectMaxCardinality(2 :r) :B)");
        why(subClassOf("A", "B")).shows("asserted").choose("Proof method", "EL calculus").shows("No proof was found.")
                .photograph("proof-none");
    }

    @Test
    public void knownNamesFoldTheirSteps() {
        String folded = "NdujaTopping SubClassOf MeatTopping and";
        dialog.choose("Proof method", "EL calculus").press("Expand all").shows(folded).press("Known names…");
        Screen names = Screen.dialog("Known names").press("NdujaTopping").press("MeatTopping");
        names.photograph("known-names");
        names.press("OK");
        dialog.shows("\nknown");
        assertFalse(dialog.press("Expand all").text().contains(folded));
        assertEquals(2, storedSettings().getStringList("known-names", List.of()).size());
    }
}
