package org.wherefore.ui;

import java.util.ArrayDeque;
import java.util.Queue;
import javax.swing.SwingUtilities;

/**
 * Runs the work of a view on the UI thread one step at a time, with the user's input and painting in between. In a
 * fresh JVM, making a view in one go would hold that thread up noticeably. The steps of all views keep their order.
 */
public final class Steps {
    /** The first is running, or is about to. */
    private static final Queue<Runnable> WAITING = new ArrayDeque<>();

    private boolean ended;

    /** Any thread may call it. */
    public void later(Runnable... steps) {
        for (Runnable step : steps) {
            add(() -> {
                if (!ended) {
                    step.run();
                }
            });
        }
    }

    /** Drops the steps that have not run. */
    public void end() {
        ended = true;
    }

    private static synchronized void add(Runnable step) {
        WAITING.add(step);
        if (WAITING.size() == 1) {
            post(step);
        }
    }

    private static synchronized void advance() {
        WAITING.remove();
        if (!WAITING.isEmpty()) {
            post(WAITING.element());
        }
    }

    private static void post(Runnable step) {
        SwingUtilities.invokeLater(() -> {
            try {
                step.run();
            } finally {
                advance();
            }
        });
    }
}
