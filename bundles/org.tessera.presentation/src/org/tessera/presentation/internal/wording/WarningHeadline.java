package org.tessera.presentation.internal.wording;

import org.tessera.core.result.Warning;

/** Words a warning in one line, for a view that has no room for its advice. */
public final class WarningHeadline {
    private WarningHeadline() {}

    /** Returns the whole text of a warning that has no shorter form. */
    public static String of(Warning warning) {
        String output = warning.subject();
        return switch (warning.code()) {
            case "correlated-inputs" -> "Some inputs are correlated, which makes Sobol indices misleading.";
            case "heavy-tail" -> "The output " + output + " has a heavy tail.";
            case "rough-indices" -> "The Sobol indices of " + output + " are rough.";
            case "rare-value" ->
                output.isEmpty()
                        ? "A rare value of an input was hardly drawn."
                        : "A rare outcome that matters to " + output + " was hardly drawn.";
            default -> warning.text();
        };
    }
}
