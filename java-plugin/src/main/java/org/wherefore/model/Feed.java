package org.wherefore.model;

import java.util.List;

/** A list of results, perhaps an endless one, that grows one batch at a time. */
public interface Feed<T> extends Search {
    /** The results so far. */
    List<T> items();

    /** Starts to look for the next results, unless it is running. */
    void fetch(int count);

    /** Whether another batch may hold any. */
    boolean hasMore();
}
