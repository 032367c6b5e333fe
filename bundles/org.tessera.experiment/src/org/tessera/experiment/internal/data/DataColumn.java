package org.tessera.experiment.internal.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tessera.experiment.problem.InvalidInputException;

/**
 * The numbers of one column of a data file.
 *
 * @param skipped the count of cells that were left out
 * @param warnings what was skipped and where, and what else the user may not expect
 */
public record DataColumn(double[] values, int skipped, List<String> warnings) {
    /**
     * Reads a column. Blank cells, marks for a missing value, notes and totals are skipped aloud; other text is
     * refused.
     */
    public static DataColumn read(Path file, String column, ReadOptions options) throws InvalidInputException {
        return ColumnReader.read(DataTable.withColumn(file, column, options, MemoryEstimate.ONE_COLUMN))
                .data();
    }

    /** The same, with only the usual marks for a missing value. */
    public static DataColumn read(Path file, String column, Optional<String> sheet, Optional<Character> decimal)
            throws InvalidInputException {
        return read(file, column, new ReadOptions(sheet, decimal, ""));
    }
}
