package org.wherefore.bridge;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Makes the threads that work in the background. */
public final class Threads {
    /** Enough to walk an axiom at the library's nesting limit. */
    private static final long STACK_SIZE = 64L << 20;

    private Threads() {
    }

    /** One thread that runs its tasks in order, and does not keep the JVM alive. */
    public static ExecutorService serial(String name) {
        return Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(null, work, "Wherefore " + name, STACK_SIZE);
            thread.setDaemon(true);
            return thread;
        });
    }
}
