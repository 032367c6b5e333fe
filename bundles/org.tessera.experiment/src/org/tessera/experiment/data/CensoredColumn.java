package org.tessera.experiment.data;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Optional;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.problem.Problem;

/**
 * The numbers of a column, with the flags in another column that say which of them are censored.
 *
 * @param censored a flag for each of {@code data.values()}, in the same order
 */
public record CensoredColumn(DataColumn data, boolean[] censored) {
    /**
     * Reads the values as {@link DataColumn#read} does, and the flag on the line of each: 1 or 0, true or false, yes or
     * no. A blank flag means not censored, and any other text is refused.
     */
    public static CensoredColumn read(Path file, String column, String flagColumn, ReadOptions options)
            throws InvalidInputException {
        DataTable table = DataTable.withColumn(file, options.sheet(), column, Load.ONE_COLUMN);
        int place = table.find(flagColumn)
                .orElseThrow(() -> new InvalidInputException(Problem.with(
                        file.toString(),
                        "there is no column '" + flagColumn + "' beside '" + column + "'; its columns are "
                                + String.join(", ", table.names()))));
        if (place == table.find(column).orElseThrow()) {
            throw new InvalidInputException(Problem.with(
                    file.toString(), "'" + column + "' holds the values; name another column for the flags"));
        }
        DataColumn data = DataColumn.read(table, file, column, options);
        var cells = new HashMap<Integer, String>();
        table.body(line -> cells.put(line.number(), line.cell(place)));
        boolean[] censored = new boolean[data.values().length];
        for (int i = 0; i < censored.length; i++) {
            int line = data.lines()[i];
            String cell = cells.getOrDefault(line, "").replace(Grid.EXACT, "");
            censored[i] = flag(cell)
                    .orElseThrow(() -> table.refuse(
                            line,
                            place,
                            "'" + cell + "' in the column " + flagColumn
                                    + " does not say whether the value is censored; "
                                    + "write 1, true or yes if it is, and 0, false, no or nothing if not"));
        }
        return new CensoredColumn(data, censored);
    }

    private static Optional<Boolean> flag(String cell) {
        String text = cell.strip().toLowerCase(Locale.ROOT);
        if (text.matches("1([.,]0+)?|true|t|yes|y")) {
            return Optional.of(true);
        }
        return text.matches("|0([.,]0+)?|false|f|no|n") ? Optional.of(false) : Optional.empty();
    }
}
