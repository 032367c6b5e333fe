package org.tessera.experiment.data;

import java.nio.file.Path;
import org.tessera.core.call.Numerals;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.problem.Problem;

/**
 * How much of a CSV is kept in memory. One that is too large is refused by an estimate, because the heap itself runs
 * out only after a long time of collecting garbage.
 */
enum Load {
    ONE_COLUMN,
    ALL_COLUMNS;

    /** For the text, and the copies that decoding makes. */
    private static final double PER_BYTE = 4;

    private static final double PER_LINE = 240;
    private static final double PER_FURTHER_CELL = 100;

    void check(Path file, byte[] content, long heap) throws InvalidInputException {
        int[] counts = new int[256];
        for (byte each : content) {
            counts[each & 0xFF]++;
        }
        int lines = most(counts, "\n\r");
        int further = this == ALL_COLUMNS ? most(counts, CsvGrid.DELIMITERS) : 0;
        double least = PER_BYTE * content.length + PER_LINE * lines + PER_FURTHER_CELL * further;
        if (least > heap) {
            long needed = (long) Math.ceil(least / 0.8 / (1 << 20));
            throw new InvalidInputException(Problem.with(
                    file.toString(),
                    "its " + Numerals.grouped(lines) + " lines need about " + Numerals.grouped(needed)
                            + " MB of memory, but Java may use " + Numerals.grouped(heap >> 20)
                            + " MB. Lower the number of rows or columns, or allow more with TESSERA_OPTS=-Xmx"
                            + needed + "m"));
        }
    }

    private static int most(int[] counts, String characters) {
        return characters.chars().map(each -> counts[each]).max().orElseThrow();
    }
}
