package org.tessera.experiment.internal.data;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tessera.experiment.problem.InvalidInputException;

/**
 * The numbers of a column, with the flags in another column that say which of them are censored.
 *
 * @param censored a flag for each of {@code data.values()}, in the same order
 */
public record CensoredColumn(DataColumn data, boolean[] censored) {
    /** Reads a column with its flags if it has any, and otherwise with no value censored. */
    public static CensoredColumn read(Path file, String column, Optional<String> flagColumn, ReadOptions options)
            throws InvalidInputException {
        if (flagColumn.isPresent()) {
            return read(file, column, flagColumn.get(), options);
        }
        DataColumn data = DataColumn.read(file, column, options);
        return new CensoredColumn(data, new boolean[data.values().length]);
    }

    /** Returns how many of the values are censored. */
    public int censoredCount() {
        return (int)
                IntStream.range(0, censored.length).filter(i -> censored[i]).count();
    }

    /**
     * Reads the values as {@link DataColumn#read} does, and the flag on the line of each: 1 or 0, true or false, yes or
     * no. A blank flag means not censored, and any other text is refused.
     */
    public static CensoredColumn read(Path file, String column, String flagColumn, ReadOptions options)
            throws InvalidInputException {
        DataTable table = DataTable.withColumn(file, column, options, MemoryEstimate.ONE_COLUMN);
        int place = table.find(flagColumn)
                .orElseThrow(() ->
                        table.refuse("there is no column '" + flagColumn + "' beside '" + column + "'; its columns are "
                                + String.join(", ", table.header().names())));
        if (place == table.find(column).orElseThrow()) {
            throw table.refuse("'" + column + "' holds the values; name another column for the flags");
        }
        ColumnReader.Observations read = ColumnReader.read(table, place);
        boolean[] censored = new boolean[read.data().values().length];
        for (int i = 0; i < censored.length; i++) {
            Cell cell = read.rows().cells(place).get(i);
            Optional<Boolean> flag = cell.truth().or(() -> flag(cell.text()));
            if (flag.isEmpty()) {
                throw read.rows()
                        .refuse(
                                i,
                                place,
                                cell.isFailure()
                                        ? WorkbookValues.failure(cell, flagColumn)
                                        : "'" + cell.text() + "' in the column " + flagColumn
                                                + " does not say whether the value is censored; "
                                                + "write 1, true or yes if it is, and 0, false, no or nothing if not");
            }
            censored[i] = flag.get();
        }
        return new CensoredColumn(read.data(), censored);
    }

    private static Optional<Boolean> flag(String cell) {
        String text = cell.strip().toLowerCase(Locale.ROOT);
        if (text.matches("1([.,]0+)?|t|yes|y")) {
            return Optional.of(true);
        }
        return text.matches("|0([.,]0+)?|f|no|n") ? Optional.of(false) : Optional.empty();
    }
}
