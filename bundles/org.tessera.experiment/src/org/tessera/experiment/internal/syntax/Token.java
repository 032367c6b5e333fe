package org.tessera.experiment.internal.syntax;

/** A number, name or symbol of a formula. The operators {@code and}, {@code or} and {@code not} are symbols. */
public record Token(Kind kind, String text, int start, int end) {
    /** What a token is. */
    public enum Kind {
        NUMBER,
        NAME,
        TEXT,
        SYMBOL,
        END
    }

    boolean is(String symbol) {
        return kind == Kind.SYMBOL && text.equals(symbol);
    }
}
