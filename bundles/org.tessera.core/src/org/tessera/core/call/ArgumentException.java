package org.tessera.core.call;

/** Refuses a user's argument. The message says what is wrong and what to write instead. */
public final class ArgumentException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public ArgumentException(String message) {
        super(message);
    }
}
