package org.tessera.experiment.internal.data;

import java.nio.file.Path;
import org.tessera.core.call.Numerals;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.problem.Problem;

/**
 * Estimates the memory that a table needs, by how many of its columns are kept. One that is too large is refused by an
 * estimate, because the heap itself runs
 * out only after a long time of collecting garbage.
 */
enum MemoryEstimate {
    ONE_COLUMN,
    ALL_COLUMNS;

    /** For the text, and the copies that decoding makes. */
    private static final double PER_BYTE = 4;

    private static final double PER_LINE = 240;
    private static final double PER_FURTHER_CELL = 100;

    void check(Path file, TableSize extent, long heap) throws InvalidInputException {
        long further = this == ALL_COLUMNS ? extent.furtherCells() : 0;
        double least = PER_BYTE * extent.bytes() + PER_LINE * extent.lines() + PER_FURTHER_CELL * further;
        if (least > heap) {
            long needed = (long) Math.ceil(least / 0.8 / (1 << 20));
            throw new InvalidInputException(Problem.with(
                    file.toString(),
                    extent.needs() + " about " + Numerals.grouped(needed)
                            + " MB of memory, but Java may use " + Numerals.grouped(heap >> 20)
                            + " MB. Lower the number of rows or columns, or allow more with TESSERA_OPTS=-Xmx"
                            + needed + "m"));
        }
    }
}
