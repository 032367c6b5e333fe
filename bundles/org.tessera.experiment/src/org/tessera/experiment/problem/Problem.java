package org.tessera.experiment.problem;

import java.util.Optional;

/**
 * One fault in a file or in an option.
 *
 * @param source the file as the user named it, or the option
 * @param line from 1, or 0 if the fault is with the whole source
 * @param column from 1, in characters
 * @param length the number of characters to underline
 * @param message what is wrong, and what to write instead. Its wording may change between releases
 * @param code the kind of fault, such as {@code unknown-name}, for programs to go by. Since 0.2
 * @param subject the name, key or word that it is about; empty if there is none. Since 0.2
 * @param correction the word that probably belongs in place of the underlined one. Since 0.2
 */
public record Problem(
        String source,
        int line,
        int column,
        int length,
        String message,
        String code,
        String subject,
        Optional<String> correction) {
    /** Makes one with the code {@code invalid-file}, and with no subject. */
    public Problem(String source, int line, int column, int length, String message) {
        this(source, line, column, length, message, "invalid-file", "", Optional.empty());
    }

    /** Returns a fault with a whole source, such as a file that cannot be read. */
    public static Problem with(String source, String message) {
        return new Problem(source, 0, 0, 0, message);
    }

    /** Returns {@code source:line:column: message}. */
    @Override
    public String toString() {
        return source + (line == 0 ? "" : ":" + line + ":" + column) + ": " + message;
    }
}
