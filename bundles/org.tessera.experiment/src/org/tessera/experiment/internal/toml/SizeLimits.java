package org.tessera.experiment.internal.toml;

import java.util.Optional;
import org.tessera.core.call.Numerals;
import org.tessera.experiment.internal.diagnostic.Diagnostic;
import org.tessera.experiment.internal.diagnostic.ProblemType;

/** Counts a TOML text's keys, list elements and quoted characters, to refuse too large a one before it is parsed. */
public final class SizeLimits {
    /** The place at which a limit is first passed, and which. */
    record Excess(int at, Diagnostic diagnostic) {}

    /** The most rows of a list of lists. The only such list is a correlation matrix. */
    public static final int MOST_ROWS = 300;

    private static final int MOST_KEYS = 10_000;
    private static final int MOST_COMMAS = 50_000;
    private static final int MOST_QUOTED = 300_000;

    private int keys;
    private int commas;
    private int quoted;
    private int openLists;
    private int rows;
    private Optional<Excess> excess = Optional.empty();

    /**
     * Takes a character outside comments and quotes, or else the opening quote and the length of a whole string.
     *
     * @param value whether a value can start here, so that a bracket opens a list and not a table's header
     */
    void count(char c, int at, int length, boolean value) {
        if (c == '=' || c == '[' && !value) {
            openLists = 0;
            if (++keys > MOST_KEYS) {
                note(at, ProblemType.TOO_MANY_KEYS, MOST_KEYS);
            }
        } else if (c == '[') {
            if (++openLists == 1) {
                rows = 0;
            } else if (openLists == 2 && ++rows > MOST_ROWS) {
                note(at, ProblemType.TOO_MANY_ROWS, MOST_ROWS);
            }
        } else if (c == ']') {
            openLists = Math.max(0, openLists - 1);
        } else if (c == ',' && ++commas > MOST_COMMAS) {
            note(at, ProblemType.TOO_MANY_LIST_ELEMENTS, MOST_COMMAS);
        } else if (c == '"' || c == '\'') {
            quoted += length;
            if (quoted > MOST_QUOTED) {
                note(at, ProblemType.TOO_MUCH_QUOTED, MOST_QUOTED);
            }
        }
    }

    private void note(int at, ProblemType type, int most) {
        excess = excess.or(() -> Optional.of(new Excess(at, type.of(Numerals.grouped(most)))));
    }

    Optional<Excess> excess() {
        return excess;
    }
}
