package org.tessera.experiment.internal.data;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The cells of a line of text, or of a sheet's row.
 *
 * @param number its number, from 1
 * @param hidden whether the sheet hides it
 */
record Line(int number, List<Cell> cells, boolean hidden) {
    private static final Pattern TOTAL = Pattern.compile(
            "(?i)\\s*(grand |sub-?|zwischen)?(totals?|sum|summe|gesamt\\w*|average|mean|mittelwert)\\b.{0,30}");

    /** A column's width and type, as the second line of an RDB file gives them: 8s, 10d, 12n. */
    private static final Pattern FORMAT_CODE = Pattern.compile("(?i)\\d{0,3}[sdn]");

    static Line of(int number, Stream<String> texts) {
        return new Line(number, texts.map(Cell::of).toList(), false);
    }

    Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : Cell.BLANK;
    }

    Stream<Cell> filledCells() {
        return cells.stream().filter(cell -> !cell.isBlank());
    }

    long filled() {
        return filledCells().count();
    }

    /** Returns its words, for a message or a comparison. */
    String text() {
        return CellText.tidy(filledCells().map(Cell::text).collect(Collectors.joining(" ")));
    }

    /** Tells whether no cell is a number. */
    boolean isText() {
        return cells.stream().noneMatch(Cell::isNumber);
    }

    boolean hasValue() {
        return cells.stream().anyMatch(Cell::isValue);
    }

    boolean isComment() {
        String first = cell(0).text();
        return first.startsWith("# ") || first.equals("#") && filled() == 1;
    }

    boolean isFormatCodes() {
        return filled() > 1
                && filledCells()
                        .allMatch(cell -> FORMAT_CODE.matcher(cell.text()).matches())
                && filledCells().anyMatch(cell -> Character.isDigit(cell.text().charAt(0)));
    }

    boolean isLabelledTotal() {
        for (Cell cell : cells) {
            String text = cell.text();
            if (!text.isEmpty()
                    && !Character.isDigit(text.charAt(0))
                    && TOTAL.matcher(text).matches()) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether a cell has this name. */
    boolean names(String column) {
        return filledCells().anyMatch(cell -> CellText.same(cell.text(), column));
    }

    /** Tells whether it could be a header, and is not what may lie between a header and the first number. */
    boolean couldBeHeader() {
        return !hasValue()
                && !isFormatCodes()
                && filledCells().anyMatch(cell -> !cell.text().matches("\\s*([(\\[].*[)\\]]|[-=_:+ ]+)\\s*"))
                && filledCells().skip(filled() > 1 ? 1 : 0).anyMatch(cell -> !cell.isMissing());
    }
}
