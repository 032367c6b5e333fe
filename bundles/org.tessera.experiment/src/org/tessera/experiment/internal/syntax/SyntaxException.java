package org.tessera.experiment.internal.syntax;

/** Stops the parsing of one formula. */
final class SyntaxException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Token at;

    SyntaxException(Token at, String message) {
        super(message);
        this.at = at;
    }

    Token at() {
        return at;
    }
}
