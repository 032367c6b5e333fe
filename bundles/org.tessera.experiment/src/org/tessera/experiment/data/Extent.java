package org.tessera.experiment.data;

import org.tessera.core.call.Numerals;

/**
 * The size of a table, as far as it is known without parsing it.
 *
 * @param needs how a refusal begins, up to the amount of memory
 * @param bytes those that stay in memory while the table is read
 * @param furtherCells those after each line's first
 */
record Extent(String needs, long bytes, long lines, long furtherCells) {
    static Extent ofCsv(byte[] content) {
        int[] counts = new int[256];
        for (byte each : content) {
            counts[each & 0xFF]++;
        }
        int lines = most(counts, "\n\r");
        return new Extent(
                "its " + Numerals.grouped(lines) + " lines need",
                content.length,
                lines,
                most(counts, CsvGrid.DELIMITERS));
    }

    private static int most(int[] counts, String characters) {
        return characters.chars().map(each -> counts[each]).max().orElseThrow();
    }
}
