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
 * @param skipped the count of cells that held none
 * @param warnings what was skipped, and where
 */
public record DataColumn(double[] values, int skipped, List<String> warnings) {
    private static final Pattern MISSING =
            Pattern.compile("(?i)[\\s\\h]*(|#?n/?a|n\\.a\\.|nan|null|none|nil|missing|[-–—?.]|--|\\\\N|#NV)[\\s\\h]*");
    private static final Pattern TOTAL = Pattern.compile("(?i)\\s*(grand |sub)?(totals?|sum|summe|gesamt)\\s*:?\\s*");
    private static final int MOST_LINES_NAMED = 5;

    /** What is needed of a line. It is a note if it has one cell, and a total if a cell says so. */
    private record Entry(int line, String cell, boolean blank, boolean note, boolean total) {}

    /**
     * Reads a column. Blank cells, marks for a missing value, notes and a closing total are skipped aloud; other text
     * is refused.
     *
     * @param decimal the decimal mark, if the user has said which
     */
    public static DataColumn read(Path file, String column, Optional<String> sheet, Optional<Character> decimal)
            throws InvalidInputException {
        DataTable table = DataTable.withColumn(file, sheet, column);
        int place = table.find(column).orElseThrow();
        var entries = new ArrayList<Entry>();
        table.body(line -> entries.add(new Entry(
                line.number(),
                line.cell(0).startsWith("# ") ? "" : line.cell(place),
                line.filled() == 0,
                line.filled() == 1,
                line.cells().stream()
                        .anyMatch(cell ->
                                cell.length() < 20 && TOTAL.matcher(cell).matches()))));
        while (!entries.isEmpty() && entries.getLast().blank()) {
            entries.removeLast();
        }
        double[] numbers = table.numbers(
                place,
                entries.stream().map(Entry::cell).toList(),
                entries.stream().map(Entry::line).toList(),
                decimal);
        int last = IntStream.range(0, numbers.length)
                .filter(i -> !Double.isNaN(numbers[i]))
                .max()
                .orElse(-1);
        var values = DoubleStream.builder();
        var skipped = new TreeMap<String, List<Integer>>();
        for (int i = 0; i < numbers.length; i++) {
            Entry entry = entries.get(i);
            boolean text = Double.isNaN(numbers[i]);
            String reason = !text
                    ? i == last && entry.total() ? "a total" : ""
                    : MISSING.matcher(entry.cell()).matches()
                            ? "blank or marked as missing"
                            : DataTable.same(entry.cell(), column)
                                    ? "the header again"
                                    : (i == 0 && !entry.cell().matches(".*\\d.*") || i > last && entry.note())
                                                    && last >= 0
                                            ? "a note"
                                            : "";
            if (!reason.isEmpty()) {
                skipped.computeIfAbsent(reason, any -> new ArrayList<>()).add(entry.line());
            } else if (text) {
                throw table.refuse(
                        entry.line(),
                        place,
                        "'" + entry.cell() + "' in the column " + column
                                + " is not a number; correct it, or empty the cell to skip it");
            } else {
                values.add(numbers[i]);
            }
        }
        double[] found = values.build().toArray();
        if (found.length == 0) {
            throw new InvalidInputException(
                    Problem.with(file.toString(), "the column '" + column + "' has no numbers; check its name"));
        }
        return new DataColumn(
                found,
                numbers.length - found.length,
                skipped.entrySet().stream()
                        .map(kind -> warning(table, column, kind.getKey(), kind.getValue()))
                        .toList());
    }

    private static String warning(DataTable table, String column, String reason, List<Integer> lines) {
        return "Skipped " + Numerals.grouped(lines.size()) + (lines.size() == 1 ? " cell" : " cells") + " of " + column
                + " in " + table.file().getFileName() + " (" + reason + "): " + (lines.size() == 1 ? "line " : "lines ")
                + lines.stream().limit(MOST_LINES_NAMED).map(String::valueOf).collect(Collectors.joining(", "))
                + (lines.size() > MOST_LINES_NAMED ? " and more." : ".");
    }
}
