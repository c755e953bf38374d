package org.wherefore.bridge;

/** A request that could not be answered. The message is written for the user. */
public final class WhereforeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public WhereforeException(String message) {
        super(message);
    }

    public WhereforeException(String message, Throwable cause) {
        super(message, cause);
    }
}
