package org.wherefore.tests;

import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Times every event of the UI thread, and finds out by sampling how much of a long one is spent in our code. */
final class Stopwatch extends EventQueue {
    private static final long SAMPLE_NANOS = 5_000_000;

    private volatile Event current;
    private Event longestOfOurs = new Event();
    private Event longestOfAll = new Event();
    private volatile BooleanSupplier goal;
    private volatile CompletableFuture<Long> reached;

    /** Takes over the UI thread's queue. */
    Stopwatch() {
        Toolkit.getDefaultToolkit().getSystemEventQueue().push(this);
        Thread sampler = new Thread(() -> {
            while (true) {
                LockSupport.parkNanos(SAMPLE_NANOS);
                Event event = current;
                if (event != null && System.nanoTime() - event.start > SAMPLE_NANOS) {
                    event.sample();
                }
            }
        }, "sampler");
        sampler.setDaemon(true);
        sampler.start();
    }

    /** The milliseconds from an action on the UI thread to the end of the event after which a condition holds. */
    double time(Runnable action, BooleanSupplier done) {
        reached = new CompletableFuture<>();
        long start = Screen.get(() -> {
            long now = System.nanoTime();
            action.run();
            goal = done;
            return now;
        });
        return (reached.orTimeout(5, TimeUnit.MINUTES).join() - start) / 1e6;
    }

    /** Prints the longest holds since the last call. */
    void report(String phase) {
        Screen.run(() -> {
            System.out.printf("  %-34s ours %5.0f ms   any %5.0f ms   %s%n", phase, longestOfOurs.ours(),
                    longestOfAll.millis, longestOfOurs.place);
            longestOfOurs = new Event();
            longestOfAll = new Event();
        });
    }

    @Override
    protected void dispatchEvent(AWTEvent awtEvent) {
        // A modal dialog runs events inside an event, which is not holding the thread meanwhile.
        boolean nested = current != null;
        current = new Event();
        super.dispatchEvent(awtEvent);
        Event event = current;
        long end = System.nanoTime();
        current = nested ? new Event() : null;
        event.millis = (end - event.start) / 1e6 - (collectionMillis() - event.collected);
        longestOfOurs = event.ours() > longestOfOurs.ours() ? event : longestOfOurs;
        longestOfAll = event.millis > longestOfAll.millis ? event : longestOfAll;
        if (goal != null && goal.getAsBoolean()) {
            goal = null;
            reached.complete(end);
        }
    }

    /** The garbage collector stops every thread, whoever's code it is in. */
    private static long collectionMillis() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(GarbageCollectorMXBean::getCollectionTime).sum();
    }

    private static final class Event {
        private final Thread thread = Thread.currentThread();
        private final long start = System.nanoTime();
        private final long collected = collectionMillis();
        private double millis;
        private volatile int samples;
        private volatile int ourSamples;
        private volatile String place = "";

        /** A sample is ours if any frame is, so what our code calls in Swing or Protégé counts too. */
        void sample() {
            samples++;
            Stream.of(thread.getStackTrace()).filter(frame -> frame.getClassName().matches("org.wherefore.(?!tests).*"))
                    .findFirst().ifPresent(frame -> {
                        ourSamples++;
                        place = frame.getClassName().replaceAll(".*\\.|\\$\\$.*", "") + "." + frame.getMethodName();
                    });
        }

        /** An event too short for a sample counts in full. */
        double ours() {
            return samples == 0 ? millis : millis * ourSamples / samples;
        }
    }
}
