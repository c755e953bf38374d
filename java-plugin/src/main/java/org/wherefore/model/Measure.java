package org.wherefore.model;

import java.util.Locale;

/** What makes one proof better than another. */
public enum Measure {
    SIZE("Fewest steps"),
    DEPTH("Least depth"),
    WEIGHTED("Shortest axioms");

    private final String title;

    Measure(String title) {
        this.title = title;
    }

    /** Its name on the command line, and in the stored settings. */
    public String libraryName() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return title;
    }
}
