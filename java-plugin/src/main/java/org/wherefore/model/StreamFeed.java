package org.wherefore.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wherefore.bridge.Answer;
import org.wherefore.bridge.Threads;

/** The results of another plugin's stream. It is opened, read and closed on a thread of its own. */
public final class StreamFeed<T> implements Feed<T> {
    private static final Logger LOG = LoggerFactory.getLogger(StreamFeed.class);

    private final Source<T> source;
    private final Executor uiThread;
    private final Runnable changed;
    private final List<T> items = new ArrayList<>();
    /** Null while no stream is open. */
    private Reading reading;
    private String progress;
    private String error;
    private boolean more = true;

    /** Opens the stream. */
    public interface Source<T> {
        Stream<T> open(Consumer<String> progress, BooleanSupplier cancelled);
    }

    public StreamFeed(Source<T> source, Executor uiThread, Runnable changed) {
        this.source = source;
        this.uiThread = uiThread;
        this.changed = changed;
    }

    @Override
    public List<T> items() {
        return Collections.unmodifiableList(items);
    }

    @Override
    public void fetch(int count) {
        if (!isRunning() && more) {
            reading = reading == null ? new Reading(items.size()) : reading;
            Reading current = reading;
            progress = "Working";
            error = null;
            current.thread.execute(() -> current.read(count));
            changed.run();
        }
    }

    @Override
    public boolean hasMore() {
        return more;
    }

    @Override
    public String progress() {
        return progress;
    }

    @Override
    public String error() {
        return error;
    }

    @Override
    public Answer answer() {
        return null;
    }

    /** It does not wait for the plugin to notice. A later batch opens the stream again, and skips what is here. */
    @Override
    public void cancel() {
        if (isRunning()) {
            end("the search was cancelled");
            changed.run();
        }
    }

    @Override
    public void clear() {
        end(null);
        items.clear();
        more = true;
        changed.run();
    }

    private void end(String failure) {
        if (reading != null) {
            reading.close();
        }
        reading = null;
        progress = null;
        error = failure;
    }

    private final class Reading {
        private final ExecutorService thread = Threads.serial("service");
        private final int skip;
        private volatile boolean closed;
        private Stream<T> stream;
        private Iterator<T> rest;

        Reading(int skip) {
            this.skip = skip;
        }

        void read(int count) {
            try {
                if (stream == null) {
                    stream = source.open(this::report, () -> closed);
                    rest = stream.skip(skip).iterator();
                }
                for (int read = 0; read < count && !closed; read++) {
                    if (!rest.hasNext()) {
                        finish(null);
                        return;
                    }
                    T item = rest.next();
                    update(() -> items.add(item));
                }
                update(() -> progress = null);
            } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
                LOG.warn("A missing-entailment service failed: {}", e.toString());
                finish("The method failed: " + (e.getMessage() == null ? e : e.getMessage()));
            }
        }

        void close() {
            closed = true;
            thread.execute(() -> Optional.ofNullable(stream).ifPresent(Stream::close));
            thread.shutdown();
        }

        private void report(String activity) {
            update(() -> progress = progress == null || activity == null ? progress : activity);
        }

        private void finish(String failure) {
            update(() -> {
                more = false;
                end(failure);
            });
        }

        private void update(Runnable change) {
            uiThread.execute(() -> {
                if (reading == this) {
                    change.run();
                    changed.run();
                }
            });
        }
    }
}
