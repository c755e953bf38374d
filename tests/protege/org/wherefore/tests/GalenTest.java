package org.wherefore.tests;

import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Supplier;
import org.junit.Test;
import org.semanticweb.owlapi.model.OWLAxiom;

/** Both views on a large ontology. It prints how long the answers took, and judges only what they say. */
public class GalenTest extends InProtege {
    @Test
    public void questionsAreAnswered() throws IOException {
        open("../shared/corpus/large/galen-el-derived.owx.gz");
        OWLAxiom inferred = subClassOf("CoughSymptom", "Movement");
        Screen dialog = timed("the first proof", () -> why(inferred).shows("This follows.", "asserted"));
        dialog.photograph("galen-proof");
        timed("justifications", () -> dialog.openTab("Justifications").shows("Justification 1", ". There "));
        dialog.photograph("galen-justifications");
        closeDialogs();

        timed("a counterexample",
                () -> generate("CoughSymptom SubClassOf Retaining", "Counterexample").shows("The picture is"));
        assertTrue(selectElementOf("CoughSymptom"));
        window.photograph("galen-counterexample");
        OWLAxiom link = subClassOf("Movement", "Retaining");
        timed("a proof after an edit", () -> {
            add(link);
            return window.shows("This follows.", "asserted");
        });
    }

    private static Screen timed(String what, Supplier<Screen> steps) {
        Instant start = Instant.now();
        Screen screen = steps.get();
        System.out.println("GALEN, " + what + ": " + Duration.between(start, Instant.now()).toMillis() + " ms");
        return screen;
    }
}
