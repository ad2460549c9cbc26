package org.tieline.internal.wire;

/** Bytes are not the JSON form of what was expected. */
public final class UnreadableException extends Exception {
    private static final long serialVersionUID = 1L;

    UnreadableException(String message) {
        super(message);
    }

    /** What is wrong, and where. It may quote the input. */
    public String reason() {
        return String.valueOf(getMessage());
    }
}
