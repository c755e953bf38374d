package org.wherefore.api;

/** Whether a question follows from the ontology. */
public enum Verdict {
    FOLLOWS,
    DOES_NOT_FOLLOW,
    /** A limit was reached, or an axiom that could matter was set aside: see {@link Explanation#getReason}. */
    UNKNOWN
}
