package org.wherefore.spi;

/** A running search's line to the user. Any thread may use it. Only Wherefore implements it. */
public interface Progress {
    /** Says what the search is doing, beside the progress bar. */
    void report(String activity);

    /** Whether the user has cancelled, or the results are wanted no more. A search should then end soon. */
    boolean isCancelled();
}
