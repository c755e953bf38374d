package org.wherefore.model;

import java.util.Locale;

/** The library's ways to prove an axiom. */
public enum ProofMethod {
    AUTO("Most readable"),
    RULES("Deduction rules"),
    EL("EL calculus"),
    ALCH("ALCH calculus"),
    ELIMINATION("Elimination"),
    ELIMINATION_NAMES("Elimination, fewest names"),
    ELIMINATION_SIZE("Elimination, smallest"),
    DETAILED("Detailed");

    private final String title;

    ProofMethod(String title) {
        this.title = title;
    }

    /** Its name on the command line, and in the stored settings. */
    public String libraryName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public String toString() {
        return title;
    }
}
