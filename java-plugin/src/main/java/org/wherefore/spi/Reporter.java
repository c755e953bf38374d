package org.wherefore.spi;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The progress of a stream that a view reads. */
final class Reporter implements Progress {
    private final Consumer<String> activities;
    private final BooleanSupplier cancelled;

    Reporter(Consumer<String> activities, BooleanSupplier cancelled) {
        this.activities = activities;
        this.cancelled = cancelled;
    }

    @Override
    public void report(String activity) {
        activities.accept(activity);
    }

    @Override
    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }
}
