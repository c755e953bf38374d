package de.tu_dresden.inf.lat.evee.general.interfaces;

/** The progress window. Only the methods that we call are declared. */
public interface IProgressTracker {
    void setMessage(String message);

    void done();
}
