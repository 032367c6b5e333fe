package org.tessera.experiment.problem;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One fault in a file or in an option.
 *
 * @param source the file as the user named it, or the option
 * @param line from 1, or 0 if the fault is with the whole source
 * @param column from 1, in characters
 * @param length the number of characters to underline
 * @param message what is wrong, and what to write instead
 */
public record Problem(String source, int line, int column, int length, String message) {
    private static final Pattern CORRECTION = Pattern.compile("did you mean '([^']+)'\\?$");

    /** Returns a fault with a whole source, such as a file that cannot be read. */
    public static Problem with(String source, String message) {
        return new Problem(source, 0, 0, 0, message);
    }

    /**
     * Returns the word that the message proposes in place of the underlined one.
     *
     * @noreference It serves Tessera's own bundles, and may change.
     */
    public Optional<String> correction() {
        return CORRECTION.matcher(message).results().findFirst().map(match -> match.group(1));
    }

    /** Returns {@code source:line:column: message}. */
    @Override
    public String toString() {
        return source + (line == 0 ? "" : ":" + line + ":" + column) + ": " + message;
    }
}
