package org.tessera.experiment.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tessera.core.call.Numerals;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.problem.Problem;

/**
 * The numbers of one column of a data file.
 *
 * @param lines the line or row of each value, from 1
 * @param skipped the count of cells that were left out
 * @param warnings what was skipped, and where
 */
public record DataColumn(double[] values, int[] lines, int skipped, List<String> warnings) {
    private static final Pattern MISSING =
            Pattern.compile("(?i)[\\s\\h]*(|#?n/?a|n\\.a\\.|nan|null|none|nil|missing|[-–—?.]|--|\\\\N|#NV)[\\s\\h]*");
    private static final Pattern TOTAL = Pattern.compile(
            "(?i)\\s*(grand |sub-?|zwischen)?(totals?|sum|summe|gesamt\\w*|average|mean|mittelwert)\\b.{0,30}");
    private static final int MOST_LINES_NAMED = 5;

    /** What a line is, beside its cell in the column. */
    private enum Kind {
        DATA,
        BLANK,
        COMMENT,
        TOTAL,
        TEXT,
        HEADER
    }

    private record Entry(DataTable.Cell cell, Kind kind) {
        int line() {
            return cell.line();
        }

        String text() {
            return cell.text();
        }
    }

    /**
     * Reads a column. Blank cells, marks for a missing value, notes and totals are skipped aloud; other text is
     * refused.
     *
     * @param decimal the decimal mark, if the user has said which
     */
    public static DataColumn read(Path file, String column, Optional<String> sheet, Optional<Character> decimal)
            throws InvalidInputException {
        return read(file, column, new ReadOptions(sheet, decimal, ""));
    }

    /** The same, with all that the user has said about the file. */
    public static DataColumn read(Path file, String column, ReadOptions options) throws InvalidInputException {
        return read(DataTable.withColumn(file, options.sheet(), column, Load.ONE_COLUMN), file, column, options);
    }

    static DataColumn read(DataTable table, Path file, String column, ReadOptions options)
            throws InvalidInputException {
        List<String> marks = options.missingMarks();
        int place = table.find(column).orElseThrow();
        var entries = new ArrayList<Entry>();
        table.body(line -> {
            boolean missing = marks.stream().anyMatch(mark -> DataTable.same(line.cell(place), mark));
            var cell = new DataTable.Cell(line.number(), missing ? "" : line.cell(place));
            entries.add(new Entry(cell, kind(line, cell.numeral(), column)));
        });
        while (!entries.isEmpty() && entries.getLast().kind() == Kind.BLANK) {
            entries.removeLast();
        }
        double[] numbers =
                table.numbers(place, entries.stream().map(Entry::cell).toList(), options.decimal());
        int last = numbers.length - 1;
        while (last >= 0 && Double.isNaN(numbers[last])) {
            last--;
        }
        var kept = new Sums();
        var keptLines = IntStream.builder();
        var skipped = new TreeMap<String, List<Integer>>();
        var warnings = new ArrayList<String>();
        for (int i = 0; i < numbers.length; i++) {
            Entry entry = entries.get(i);
            boolean text = Double.isNaN(numbers[i]);
            String reason = text
                    ? reason(entry, column, i == 0 || i > last)
                    : kept.isTotal(numbers[i], entry.kind() == Kind.TOTAL, i == last) ? "a total" : "";
            if (!reason.isEmpty()) {
                skipped.computeIfAbsent(reason, any -> new ArrayList<>()).add(entry.line());
            } else if (text) {
                throw table.refuse(
                        entry.line(),
                        place,
                        entry.kind() == Kind.HEADER
                                ? "this is another header, with " + column
                                        + " in another place; split the file, or line up its columns"
                                : "'" + entry.text() + "' in the column " + column
                                        + " is not a number; correct it, or empty the cell to skip it");
            } else {
                kept.add(numbers[i]);
                keptLines.add(entry.line());
                if (entry.kind() == Kind.TOTAL && warnings.isEmpty()) {
                    warnings.add("Line " + entry.line() + " of " + file.getFileName()
                            + " is labelled like a total of those above, "
                            + "but is not their sum or mean, so it counts as data.");
                }
            }
        }
        double[] found = kept.values.build().toArray();
        if (found.length == 0) {
            throw new InvalidInputException(Problem.with(
                    file.toString(),
                    "the column '" + column + "' has no numbers under its name; add some, or choose another"));
        }
        skipped.forEach((reason, lines) -> warnings.add(warning(file, column, reason, lines)));
        return new DataColumn(found, keptLines.build().toArray(), numbers.length - found.length, List.copyOf(warnings));
    }

    private static Kind kind(Grid.Line line, Numeral numeral, String column) {
        if (numeral.isNumber()) {
            for (String cell : line.cells()) {
                if (!cell.isEmpty()
                        && !Character.isDigit(cell.charAt(0))
                        && TOTAL.matcher(cell).matches()) {
                    return Kind.TOTAL;
                }
            }
            return Kind.DATA;
        }
        return line.filled() == 0
                ? Kind.BLANK
                : line.cell(0).startsWith("# ")
                        ? Kind.COMMENT
                        : !line.isText() ? Kind.DATA : DataTable.holds(line, column) ? Kind.HEADER : Kind.TEXT;
    }

    /**
     * Returns why a cell with no number is skipped, or nothing if it is a fault.
     *
     * @param outer whether it is the first, as units are, or comes after the last number
     */
    private static String reason(Entry entry, String column, boolean outer) {
        if (entry.kind() == Kind.HEADER) {
            return DataTable.same(entry.text(), column) ? "the header again" : "";
        }
        if (entry.kind() == Kind.COMMENT) {
            return "a note";
        }
        if (MISSING.matcher(entry.text()).matches()) {
            return "blank or marked as missing";
        }
        return outer && entry.kind() == Kind.TEXT && !entry.text().matches("(?is)\\W*(\\d.*|inf(inity)?)")
                ? "a note"
                : "";
    }

    private static String warning(Path file, String column, String reason, List<Integer> lines) {
        return "Skipped " + Numerals.grouped(lines.size()) + (lines.size() == 1 ? " cell" : " cells") + " of " + column
                + " in " + file.getFileName() + " (" + reason + "): " + (lines.size() == 1 ? "line " : "lines ")
                + lines.stream().limit(MOST_LINES_NAMED).map(String::valueOf).collect(Collectors.joining(", "))
                + (lines.size() > MOST_LINES_NAMED ? " and more." : ".");
    }

    /** The values so far, and what a total of them would be. */
    private static final class Sums {
        private final DoubleStream.Builder values = DoubleStream.builder();
        private double sum;
        private double sinceTotal;
        private int count;
        private int nonZero;

        void add(double value) {
            values.add(value);
            sum += value;
            sinceTotal += value;
            count++;
            nonZero += value == 0 ? 0 : 1;
        }

        /** A labelled one may be rounded. One with no label must be the last, and exact. */
        boolean isTotal(double value, boolean labelled, boolean last) {
            boolean total = labelled
                    ? count > 0
                            && DoubleStream.of(sum, sinceTotal, sum / count)
                                    .anyMatch(own -> Math.abs(own - value) <= 0.005 * Math.abs(own))
                    : last
                            && nonZero >= 3
                            && Math.abs(sum - value) < 1e-9 * Math.abs(sum)
                            && Math.abs(sum) > nonZero + 1;
            sinceTotal = total ? 0 : sinceTotal;
            return total;
        }
    }
}
