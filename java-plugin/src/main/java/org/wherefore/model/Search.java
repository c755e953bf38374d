package org.wherefore.model;

import org.wherefore.bridge.Answer;

/** Work in the background, as a view sees it. It is used on the UI thread alone. */
public interface Search {
    /** What it is doing; null if it is not running. */
    String progress();

    default boolean isRunning() {
        return progress() != null;
    }

    /** Why it failed, for the user; null if it has not. */
    String error();

    /** The library's last answer, for its reason and notes; null if there is none. */
    Answer answer();

    /** Ends it, and keeps what it has found. */
    void cancel();

    /** Ends it, and forgets what it has found. */
    void clear();
}
