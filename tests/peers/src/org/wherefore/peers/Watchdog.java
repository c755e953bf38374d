package org.wherefore.peers;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Stops work that takes too long. */
public final class Watchdog {
    private static final ScheduledThreadPoolExecutor TIMER = new ScheduledThreadPoolExecutor(1, task -> {
        Thread thread = new Thread(task, "watchdog");
        thread.setDaemon(true);
        return thread;
    });

    static {
        TIMER.setRemoveOnCancelPolicy(true);
    }

    private Watchdog() { }

    /** Calls {@code stop} after some seconds, and again until cancelled: HermiT forgets interrupts between tests. */
    public static Future<?> after(double seconds, Runnable stop) {
        return TIMER.scheduleWithFixedDelay(stop, (long) (seconds * 1000), 5, TimeUnit.MILLISECONDS);
    }
}
