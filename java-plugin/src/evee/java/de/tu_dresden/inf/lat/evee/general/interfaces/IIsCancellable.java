package de.tu_dresden.inf.lat.evee.general.interfaces;

/** Can be cancelled. */
public interface IIsCancellable {
    default void cancel() {
    }

    boolean successful();
}
