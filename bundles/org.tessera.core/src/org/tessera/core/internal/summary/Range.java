package org.tessera.core.internal.summary;

import java.util.Arrays;
import org.tessera.core.internal.loops.HotLoop;
import org.tessera.core.internal.loops.Loops;

/** The least and the greatest of some values. Both are NaN if any value is. */
public record Range(double min, double max) {
    /** Beyond this, sums and interval ends could overflow. */
    public static final double LARGEST = 1e290;

    /** Takes one value or more. */
    public static Range of(double[] values) {
        double[] lanes = new double[2 * Loops.LANES];
        Arrays.fill(lanes, values[0]);
        int whole = values.length & -Loops.STRIDE;
        HotLoop.SPREAD.on(whole).range(values, whole, lanes);
        double min = values[0];
        double max = min;
        for (int lane = 0; lane < Loops.LANES && whole > 0; lane++) {
            min = Math.min(min, lanes[lane]);
            max = Math.max(max, lanes[Loops.LANES + lane]);
        }
        for (int i = whole; i < values.length; i++) {
            min = Math.min(min, values[i]);
            max = Math.max(max, values[i]);
        }
        // The loops may differ in which zero they find.
        return new Range(min + 0.0, max + 0.0);
    }

    /** Tells whether every value was a number of a size that can be computed with. */
    public boolean usable() {
        return min >= -LARGEST && max <= LARGEST;
    }
}
