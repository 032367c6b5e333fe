package org.tessera.experiment.internal.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tessera.core.call.Numerals;
import org.tessera.experiment.problem.InvalidInputException;

/**
 * The lines under a header, with the cells of some columns side by side.
 *
 * @param columns the cells of each column that was asked for, by its place; one for each row
 */
record Rows(DataTable table, List<Row> rows, Map<Integer, List<Cell>> columns) {
    private static final int MOST_LINES_NAMED = 5;

    /** What a line is, whichever column is read. */
    enum Kind {
        /** It has a number. */
        DATA,
        BLANK,
        /** It starts with "# ". It is data all the same in a column where it has a number. */
        COMMENT,
        /** The widths and types of the columns. */
        CODES,
        /** It has no number. */
        TEXT,
        /** It has the name of the table's key column again. */
        HEADER
    }

    /** A line without its cells. */
    record Row(int line, Kind kind, boolean labelledTotal, boolean hidden) {}

    /**
     * Reads some columns, and refuses a line that does not fit the header.
     *
     * @param breaks is shown each line, and says where the table ends; without it, the table ends with the file
     */
    static Rows read(DataTable table, int[] places, Optional<TableBreaks> breaks) throws InvalidInputException {
        Header header = table.header();
        var all = new Rows(table, new ArrayList<>(), new HashMap<>());
        IntStream.of(places).forEach(place -> all.columns.put(place, new ArrayList<>()));
        var misfits = new ArrayList<Line>();
        table.body(line -> {
            Kind kind = kind(line, header.line(), table.key());
            breaks.ifPresent(each -> each.add(line, kind));
            if (misfits.isEmpty() && header.grid().mismatch(line, header.line()).isPresent()) {
                misfits.add(line);
            }
            all.rows.add(new Row(line.number(), kind, line.isLabelledTotal(), line.hidden()));
            all.columns.forEach((place, cells) -> cells.add(line.cell(place)));
            return true;
        });
        int end = breaks.flatMap(TableBreaks::nextTable).map(Line::number).orElse(Integer.MAX_VALUE);
        for (Line line : misfits) {
            if (line.number() < end) {
                int width = header.line().cells().size();
                throw table.refuse(
                        line.number(),
                        Math.min(width, line.cells().size()),
                        "this line has " + line.cells().size() + (line.cells().size() == 1 ? " cell" : " cells")
                                + " and the header " + width + ", so it is unclear which is which; "
                                + header.grid().mismatch(line, header.line()).orElseThrow());
            }
        }
        int last = all.rows.stream()
                .filter(row -> row.line() < end && row.kind() != Kind.BLANK)
                .mapToInt(Row::line)
                .max()
                .orElse(0);
        return all.filter(row -> row.line() <= last);
    }

    private static Kind kind(Line line, Line header, String key) {
        if (line.isComment()) {
            return Kind.COMMENT;
        }
        if (!line.isText()) {
            // Years may be names.
            return line.cells().size() > 1 && line.cells().equals(header.cells()) ? Kind.HEADER : Kind.DATA;
        }
        if (line.filled() == 0) {
            return Kind.BLANK;
        }
        return line.names(key) ? Kind.HEADER : line.isFormatCodes() ? Kind.CODES : Kind.TEXT;
    }

    List<Cell> cells(int place) {
        return Objects.requireNonNull(columns.get(place));
    }

    Rows filter(Predicate<Row> kept) {
        return select(IntStream.range(0, rows.size())
                .filter(i -> kept.test(rows.get(i)))
                .toArray());
    }

    /** Returns the rows at these indices. */
    Rows select(int[] indices) {
        if (indices.length == rows.size()) {
            return this;
        }
        var selected = new HashMap<Integer, List<Cell>>();
        columns.forEach((place, cells) ->
                selected.put(place, IntStream.of(indices).mapToObj(cells::get).toList()));
        return new Rows(table, IntStream.of(indices).mapToObj(rows::get).toList(), selected);
    }

    /** Returns a fault in the cell of a row, by its index. */
    InvalidInputException refuse(int index, int place, String message) {
        return table.refuse(rows.get(index).line(), place, message);
    }

    /** Says which of the rows, and whether their sheet, someone who opens the workbook does not see. */
    List<String> hiddenWarnings() {
        var warnings = new ArrayList<String>();
        table.sheet()
                .filter(sheet -> sheet.isHidden() && table.options().sheet().isEmpty())
                .ifPresent(sheet -> warnings.add("The sheet '" + sheet.name() + "' of " + table.fileName()
                        + " is hidden. It is read because no visible one has a column " + table.key() + "."));
        List<Integer> hidden = rows.stream().filter(Row::hidden).map(Row::line).toList();
        if (!hidden.isEmpty()) {
            warnings.add("Counted " + count(hidden.size(), "hidden or filtered row") + " of " + table.fileName() + ": "
                    + list(hidden) + " To leave a row out, delete it.");
        }
        return warnings;
    }

    static String count(int count, String noun) {
        return Numerals.grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Names the first few lines, as the end of a sentence. */
    static String list(List<Integer> lines) {
        return (lines.size() == 1 ? "line " : "lines ")
                + lines.stream().limit(MOST_LINES_NAMED).map(String::valueOf).collect(Collectors.joining(", "))
                + (lines.size() > MOST_LINES_NAMED ? " and more." : ".");
    }
}
