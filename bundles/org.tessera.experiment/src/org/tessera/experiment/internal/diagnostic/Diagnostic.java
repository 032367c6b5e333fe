package org.tessera.experiment.internal.diagnostic;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tessera.experiment.problem.Problem;

/**
 * A problem that has been found, but not yet placed in a file or worded.
 *
 * @param subject the name, key or word that it is about; empty if there is none
 * @param details what its type's template has as {1}, {2} and so on
 * @param correction the known word that a misspelt subject probably stands for
 * @param context words to put before the message, such as the scenario in which it arose
 */
public record Diagnostic(
        ProblemType type, String subject, List<String> details, Optional<String> correction, String context) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

    /** Returns this with a correction, if there is one, which then takes the place of the template's remedy. */
    public Diagnostic suggesting(Optional<String> word) {
        return new Diagnostic(type, subject, details, word, context);
    }

    /** Returns this with some more words before its message. */
    public Diagnostic within(String words) {
        return new Diagnostic(type, subject, details, correction, words + context);
    }

    /** Places and words this. The arguments are those of a {@link Problem}. */
    public Problem at(String source, int line, int column, int length) {
        return new Problem(source, line, column, length, message(), type.code(), subject, correction);
    }

    private String message() {
        String template = type.template();
        return context
                + correction
                        .map(word ->
                                fill(template.substring(0, template.indexOf("; "))) + "; did you mean '" + word + "'?")
                        .orElseGet(() -> fill(template));
    }

    private String fill(String template) {
        return PLACEHOLDER.matcher(template).replaceAll(found -> {
            int index = Integer.parseInt(found.group(1));
            return Matcher.quoteReplacement(index == 0 ? subject : details.get(index - 1));
        });
    }
}
