package org.wherefore.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import javax.swing.JSpinner;
import org.junit.Test;

/** Preferences > Explanations. */
public class PreferencesTest extends InProtege {
    private static final String MISSING = "Missing Entailment (Wherefore)";
    private static final String PROOFS = "Proofs (Wherefore)";

    @Test
    public void theTabTakesUpItsSettingsAtOnceAndTheyAreStored() throws IOException {
        open(hardOntology());
        window.openTab(TAB);
        Screen dialog = preferences(MISSING).choose("Default method", "Small model").press("Tree-shaped model")
                .set("Classes shown per element", 4).set("Seconds for any question", 1)
                .press("The vocabulary starts with all names permitted, not forbidden");
        dialog.photograph("preferences");
        dialog.openTab("Connection-minimal").press("Simplify conjunctions").press("OK");

        List<String> methods = window.shows("No name…").choices("Method");
        assertEquals("Small model", methods.get(0));
        assertFalse(methods.contains("Tree-shaped model"));
        generate(HARD, "Counterexample").shows("It is unknown", "time limit");
        assertFalse(storedSettings().getBoolean("connection-minimal-simplify", true));

        dialog = preferences(MISSING);
        assertEquals(4, dialog.find(JSpinner.class, "Classes shown per element").getValue());
        dialog.press("Restore defaults").set("Classes shown per element", 3).press("OK");
        assertTrue(window.shows("All names…").choices("Method").contains("Tree-shaped model"));
        generate(SPICY, "Counterexample").shows("Classes: 3");
    }

    @Test
    public void anOpenProofTakesUpItsSettings() throws IOException {
        open(PIZZA);
        Screen proof = why(subClassOf("Calabrese", "MeatyPizza")).shows("asserted");
        Screen dialog = preferences(PROOFS).choose("Default method", "EL calculus").press("Detailed")
                .choose("Prefer the proof with", "Least depth").set("Justifications and repairs per batch", 1)
                .write("Names, with commas", "Ndjua").press("Add").shows("no name “Ndjua”")
                .write("Names, with commas", "NdujaTopping, MeatTopping").press("Add");
        assertEquals(List.of("NdujaTopping", "MeatTopping"), dialog.items("Known names"));
        dialog.photograph("preferences-proofs");
        dialog.press("OK");

        List<String> methods = proof.shows("\nknown").choices("Proof method");
        assertEquals(List.of("EL calculus", 7), List.of(methods.get(0), methods.size()));
        assertEquals("depth", storedSettings().getString("proof-measure", ""));
        proof.openTab("Justifications").shows("1 justification. There may be more.").press("Find more")
                .shows("2 justifications.");
    }

    @Test
    public void damagedSettingsReadAsDefaults() throws IOException {
        List.of("time-limit-seconds", "proof-measure", "default-proof-method", "default-method")
                .forEach(key -> storedSettings().putString(key, "?"));
        storedSettings().putInt("justifications-per-batch", -3);
        open(PIZZA);
        why(subClassOf("Calabrese", "MeatyPizza")).shows("asserted").openTab("Justifications").shows("Justification 1");
        assertEquals(60, preferences(MISSING).find(JSpinner.class, "Seconds for any question").getValue());
    }
}
