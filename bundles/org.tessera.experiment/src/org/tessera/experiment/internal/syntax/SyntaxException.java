package org.tessera.experiment.internal.syntax;

import org.tessera.experiment.internal.diagnostic.Diagnostic;

/** Stops the parsing of one formula. */
final class SyntaxException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Token at;
    private final transient Diagnostic diagnostic;

    SyntaxException(Token at, Diagnostic diagnostic) {
        super(diagnostic.type().name());
        this.diagnostic = diagnostic;
        this.at = at;
    }

    Diagnostic diagnostic() {
        return diagnostic;
    }

    Token at() {
        return at;
    }
}
