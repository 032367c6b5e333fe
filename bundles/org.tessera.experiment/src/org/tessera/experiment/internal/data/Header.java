package org.tessera.experiment.internal.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tessera.experiment.problem.InvalidInputException;

/**
 * A line that may be a table's header, in one way of reading the file.
 *
 * @param head the grid's first lines, less the blank ones
 */
record Header(Grid grid, List<Line> head, Line line) {
    /** A header must be among this many first lines. */
    static final int MOST_LINES = 100;

    /** Finds the header that has a column of this name, in any letter case. */
    static Optional<Header> naming(Grid grid, String column) throws InvalidInputException {
        List<Line> lines = head(grid);
        // A title may have the column's name too, but it has one cell, or the header comes right after it.
        IntPredicate named = i -> i < lines.size() && lines.get(i).names(column);
        return IntStream.range(0, lines.size())
                .filter(i ->
                        named.test(i) && !(named.test(i + 1) && lines.get(i + 1).isText()))
                .mapToObj(lines::get)
                .min(Comparator.comparing(line -> line.filled() == 1))
                .map(line -> new Header(grid, lines, line));
    }

    /** Guesses the header: the fullest line of names with a value under it, past any codes and missing values. */
    static Optional<Header> likely(Grid grid) throws InvalidInputException {
        List<Line> head = head(grid);
        List<Line> lines = head.stream()
                .filter(line -> line.hasValue() || line.couldBeHeader())
                .toList();
        return IntStream.range(0, lines.size() - 1)
                .filter(i -> !lines.get(i).hasValue() && lines.get(i + 1).hasValue())
                .mapToObj(lines::get)
                .max(Comparator.comparingLong(Line::filled))
                .map(line -> new Header(grid, head, line));
    }

    static Header of(SpacedGrid grid) throws InvalidInputException {
        return new Header(grid, head(grid), grid.header());
    }

    private static List<Line> head(Grid grid) throws InvalidInputException {
        var lines = new ArrayList<Line>();
        try {
            grid.read(line -> lines.add(line) && lines.size() < MOST_LINES);
        } catch (InvalidInputException e) {
            // A quote may be unbalanced only at the wrong delimiter. At the right one, reading the body says so.
            if (grid instanceof SheetGrid) {
                throw e;
            }
        }
        return lines.stream().filter(line -> line.filled() > 0).toList();
    }

    /** Returns a name for each place, which is empty where the header is blank. */
    List<String> names() {
        return line.cells().stream().map(cell -> CellText.tidy(cell.text())).toList();
    }

    /** Returns the lines above it, such as a title. */
    List<Line> above() {
        return head.stream().filter(each -> each.number() < line.number()).toList();
    }

    /** Counts the first lines under it that have a value and fit it: the evidence for this way of reading. */
    long support() {
        return head.stream()
                .filter(each -> each.number() > line.number()
                        && each.hasValue()
                        && grid.mismatch(each, line).isEmpty())
                .count();
    }
}
