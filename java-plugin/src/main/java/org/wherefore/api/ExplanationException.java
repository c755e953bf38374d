package org.wherefore.api;

/** A question that got no answer. The message names the cause, in words for a user. */
public final class ExplanationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    ExplanationException(String message, Throwable cause) {
        super(message, cause);
    }
}
