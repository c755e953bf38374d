package org.wherefore.ui;

import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.swing.SwingUtilities;
import org.junit.Test;

/** Work in steps on the UI thread. */
public class StepsTest {
    private final List<String> done = new ArrayList<>();

    @Test
    public void otherEventsComeBetweenStepsWhichKeepTheirOrder() {
        assertEquals(List.of("first", "click", "second", "another view"), after(() -> {
            new Steps().later(() -> done.add("first"), () -> done.add("second"));
            new Steps().later(() -> done.add("another view"));
            SwingUtilities.invokeLater(() -> done.add("click"));
        }));
    }

    @Test
    public void neitherAnEndedViewNorAFailedStepHoldsUpTheOthers() {
        assertEquals(List.of("another view"), after(() -> {
            Steps closed = new Steps();
            closed.later(closed::end, () -> done.add("too late"));
            new Steps().later(() -> {
                throw new IllegalStateException("a step that fails on purpose");
            }, () -> done.add("another view"));
        }));
    }

    private List<String> after(Runnable start) {
        CompletableFuture<List<String>> all = new CompletableFuture<>();
        SwingUtilities.invokeLater(() -> {
            start.run();
            new Steps().later(() -> all.complete(done));
        });
        return all.orTimeout(1, TimeUnit.MINUTES).join();
    }
}
