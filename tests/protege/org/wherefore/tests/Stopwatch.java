package org.wherefore.tests;

import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Times every event of the UI thread, and finds out by sampling how much of a long one is spent in our code. */
final class Stopwatch extends EventQueue {
    private static final long SAMPLE_NANOS = 5_000_000;

    private volatile Event current;
    /** How many events are being dispatched, one inside the other. */
    private int depth;
    private Event longestOfOurs = new Event();
    private Event longestOfAll = new Event();
    /** The most processor time of our code in one event. It leaves out waiting for a busy core. */
    private double mostRunning;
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

    /** Waits until Protégé and the JVM's compilers have finished what they do in the background. */
    private static void settle() {
        Duration pause = Duration.ofMillis(500);
        Duration before;
        do {
            before = processorTime();
            LockSupport.parkNanos(pause.toNanos());
        } while (processorTime().minus(before).compareTo(pause.dividedBy(5)) > 0);
    }

    private static Duration processorTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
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
        return (reached.orTimeout(1, TimeUnit.MINUTES).join() - start) / 1e6;
    }

    /** Pauses as a user would between two tasks, and prints the longest holds since the last call. */
    void report(String phase) {
        settle();
        Screen.run(() -> {
            System.out.printf("  %-36s ours %4.0f ms (%4.0f ms running)   any %5.0f ms   %s%n", phase,
                    longestOfOurs.ours(), mostRunning, longestOfAll.millis, longestOfOurs.place);
            longestOfOurs = new Event();
            longestOfAll = new Event();
            mostRunning = 0;
        });
    }

    /** A modal dialog waits for events inside an event, which is not holding the thread meanwhile. */
    @Override
    public AWTEvent getNextEvent() throws InterruptedException {
        endHold();
        return super.getNextEvent();
    }

    @Override
    protected void dispatchEvent(AWTEvent awtEvent) {
        endHold();
        depth++;
        current = new Event();
        try {
            super.dispatchEvent(awtEvent);
        } finally {
            long end = System.nanoTime();
            endHold();
            if (goal != null && goal.getAsBoolean()) {
                goal = null;
                reached.complete(end);
            }
            depth--;
            current = depth > 0 ? new Event() : null;
        }
    }

    private void endHold() {
        Event event = current;
        if (event != null && event.thread == Thread.currentThread()) {
            current = null;
            event.millis = (System.nanoTime() - event.start) / 1e6 - (collectionMillis() - event.collected);
            event.running = (threadNanos() - event.ran) / 1e6;
            mostRunning = Math.max(mostRunning, event.running * event.ourShare());
            longestOfOurs = event.ours() > longestOfOurs.ours() ? event : longestOfOurs;
            longestOfAll = event.millis > longestOfAll.millis ? event : longestOfAll;
        }
    }

    private static long threadNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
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
        private final long ran = threadNanos();
        private double millis;
        private double running;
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

        double ours() {
            // A long event without a sample was a halt of the whole JVM, the sampler too.
            return samples == 0 ? Math.min(millis, running) : millis * ourShare();
        }

        /** An event too short for a sample counts in full. */
        double ourShare() {
            return samples == 0 ? 1 : (double) ourSamples / samples;
        }
    }
}
