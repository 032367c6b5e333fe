package org.tessera.core.internal.estimate;

import java.util.Arrays;
import org.tessera.core.internal.loops.HotLoop;
import org.tessera.core.internal.loops.Loops;

/**
 * The moments and range of one output in one replicate.
 *
 * @param deviation the root of the weighted mean square deviation, not corrected for the sample's size
 * @param event whether every value is 0 or 1
 */
public record Spread(double min, double max, double mean, double deviation, boolean event) {
    /** Beyond this, sums and interval ends could overflow. */
    public static final double LARGEST = 1e290;

    /**
     * Summarises values; empty weights mean equal ones. Check {@link #usable} before the other fields.
     *
     * @param total what the weights sum to
     */
    public static Spread of(double[] values, double[] weights, double total) {
        double[] lanes = new double[2 * Loops.LANES];
        Arrays.fill(lanes, values[0]);
        int whole = values.length & -Loops.STRIDE;
        Loops loops = HotLoop.SPREAD.on(whole);
        loops.range(values, whole, lanes);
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
        min += 0.0;
        max += 0.0;
        if (!(min < max)) {
            return new Spread(
                    min, max, min * total, Math.abs(min * (1 - total)) * Math.sqrt(total), min == 0 || min == 1);
        }
        // Summing from the nearer end keeps the digits of 1e9 + x; from 0, a probability is an exact count over n.
        double origin = Math.clamp(0.0, min, max);
        double mean = origin * total
                + (weights.length == 0
                        ? sum(loops, values, origin, 1, false, lanes) / values.length
                        : sum(values, weights, origin));
        double scale = Math.scalb(1.0, -Math.getExponent(max - min));
        double squares = weights.length == 0
                ? sum(loops, values, mean, scale, true, lanes) / values.length
                : squares(values, weights, mean, scale);
        return new Spread(min, max, mean, Math.sqrt(squares) / scale, min == 0 && max == 1 && onlyEnds(values));
    }

    /** Tells whether every value was a number of a size that can be computed with. */
    public boolean usable() {
        return min >= -LARGEST && max <= LARGEST;
    }

    private static double sum(
            Loops loops, double[] values, double centre, double scale, boolean squared, double[] lanes) {
        Arrays.fill(lanes, 0);
        int whole = values.length & -Loops.STRIDE;
        loops.sum(values, whole, centre, scale, squared, lanes);
        double sum = 0;
        for (int lane = 0; lane < Loops.LANES; lane++) {
            sum += lanes[lane];
        }
        for (int i = whole; i < values.length; i++) {
            sum += squared ? square(values[i], centre, scale) : (values[i] - centre) * scale;
        }
        return sum;
    }

    /** Two terms at a time: with one, each addition would wait for the last. */
    private static double sum(double[] values, double[] weights, double origin) {
        double sum = 0;
        for (int i = values.length % 2; i < values.length; i += 2) {
            sum += weights[i] * (values[i] - origin) + weights[i + 1] * (values[i + 1] - origin);
        }
        return sum + values.length % 2 * weights[0] * (values[0] - origin);
    }

    private static double squares(double[] values, double[] weights, double mean, double scale) {
        double sum = 0;
        for (int i = values.length % 2; i < values.length; i += 2) {
            sum += weights[i] * square(values[i], mean, scale) + weights[i + 1] * square(values[i + 1], mean, scale);
        }
        return sum + values.length % 2 * weights[0] * square(values[0], mean, scale);
    }

    private static double square(double value, double mean, double scale) {
        double deviation = (value - mean) * scale;
        return deviation * deviation;
    }

    private static boolean onlyEnds(double[] values) {
        for (double value : values) {
            if (value * (1 - value) != 0) {
                return false;
            }
        }
        return true;
    }
}
