package org.wherefore.peers.compare;

/** An answer of Wherefore that a check rejects. */
final class Disagreement extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The command and options that gave the answer. */
    final String command;
    /** Null for a command without a question. */
    final transient Term question;
    /** What is wrong, in words that stay the same while the case shrinks. */
    final String fault;

    Disagreement(String command, Term question, String fault, Object detail) {
        super(fault + (detail.toString().isEmpty() ? "" : ": " + detail), null, false, false);
        this.command = command;
        this.question = question;
        this.fault = fault;
    }
}
