package org.wherefore.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import org.junit.Test;

/** Our methods in a stand-in for EVEE's tab, under both of EVEE's bundle ids. */
public class EveeHostTest extends InProtege {
    private static final String HOST = "Missing Entailment Explanation";
    private static final String COMPLETE = "Events: COMPUTATION_COMPLETE";

    @Test
    public void everyMethodAnswersUnderBothIds() throws IOException {
        open(PIZZA);
        List<String> services = window.openTab(TAB).openTab(HOST).choices("Service");
        assertEquals(List.of(12L, 12L), Stream.of("0.4", "0.5")
                .map(id -> services.stream().filter(name -> name.startsWith(id)).count()).collect(Collectors.toList()));
        storedSettings().putInt("hypotheses-per-batch", 1);
        for (String service : services) {
            window.choose("Service", service).write("Observation", SPICY).press("Generate explanation").shows(COMPLETE,
                    "Host progress is done",
                            service.matches(".*(ypotheses|mistakes).*") ? "Hypothesis 1" : "The picture");
        }
        window.photograph("evee-host");
        window.write("Observation", "Pizza DisjointWith Hot").shows("for SubClassOf axioms only");
        assertFalse(window.find(JButton.class, "Generate explanation").isEnabled());
    }

    @Test
    public void hypothesesGoOnAndTheirButtonsTellTheHost() throws IOException {
        open(PIZZA);
        storedSettings().putInt("hypotheses-per-batch", 2);
        ask("0.5 Hypotheses", SPICY).shows(COMPLETE, "2 hypotheses.");
        window.press("Generate explanation").shows(COMPLETE, "4 hypotheses.").photograph("evee-hypotheses");
        window.press("Read the stream").shows("Streamed 2");
        window.press("Add to ontology").shows("IGNORE_ONTOLOGY_CHANGE", "4 hypotheses.");
        window.press("Forbid its vocabulary").shows("FORBID");
    }

    @Test
    public void cancelAndFailureEndWithAnEvent() throws IOException {
        open(hardOntology());
        ask("0.4 Counterexample", HARD).shows("Host progress: Checking whether it follows").press("Cancel in the host")
                .shows(COMPLETE, "It is unknown", "cancelled");
        ask("0.4 Small model", "Pizza SubClassOf owl:topObjectProperty some Hot")
                .shows("Events: ERROR");
    }

    @Test
    public void ourSettingsAreAmongItsPreferences() {
        preferences("Missing Entailment").openTab("0.5 Wherefore").shows("Hypotheses per batch")
                .openTab("0.4 Wherefore").set("Hypotheses per batch", 7).press("OK");
        Screen.until("the setting", () -> storedSettings().getInt("hypotheses-per-batch", 0) == 7);
    }

    private Screen ask(String service, String question) {
        return window.openTab(HOST).choose("Service", service + " (Wherefore)").write("Observation", question)
                .press("Generate explanation");
    }
}
