package org.tessera.experiment.internal.xlsx;

import java.util.Optional;

/**
 * A cell as it was saved.
 *
 * @param column its column, from 0
 * @param value a number in decimal, {@code TRUE} or {@code FALSE}, an error such as {@code #REF!}, or the text
 */
public record SheetCell(int column, Type type, String value, NumberStyle style, Optional<Formula> formula) {
    /** The type of the saved value. */
    public enum Type {
        /** A formula that was saved without its result. */
        NONE,
        NUMBER,
        BOOLEAN,
        ERROR,
        TEXT
    }

    /**
     * A formula without its equals sign. Cells that share one, or lie in one array, all have that of the first.
     *
     * @param column the column of that first cell, from which its relative references count
     */
    public record Formula(String text, int column) {}

    /** Returns the letters of a column that counts from 0. */
    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
