package org.wherefore.tests;

import java.io.IOException;
import org.junit.Test;

/** A native library that does not load. */
public class LoadFailureTest extends InProtege {
    @Test
    public void theViewSaysWhyAndProtegeWorksOn() throws IOException {
        window.shows("Why does it not follow?").photograph("welcome");
        open(PIZZA);
        System.setProperty("wherefore.library", SCRATCH.resolve("absent.so").toString());
        Screen dialog;
        try {
            dialog = why(subClassOf("Margherita", "CheesyPizza")).shows("could not be loaded", "absent.so");
        } finally {
            System.clearProperty("wherefore.library");
        }
        add(subClassOf("Calabrese", "Food"));
        dialog.shows("This follows.");
    }
}
