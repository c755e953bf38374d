package de.tu_dresden.inf.lat.evee.general.interfaces;

/** Reports its progress. */
public interface IHasProgressTracker {
    default void addProgressTracker(IProgressTracker tracker) {
    }
}
