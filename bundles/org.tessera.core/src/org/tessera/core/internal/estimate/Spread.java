package org.tessera.core.internal.estimate;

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
        double min = values[0];
        double max = min;
        for (double value : values) {
            // Seldom true, and true of NaN.
            if (!(value >= min && value <= max)) {
                min = Math.min(min, value);
                max = Math.max(max, value);
            }
        }
        if (!(min < max)) {
            return new Spread(
                    min, max, min * total, Math.abs(min * (1 - total)) * Math.sqrt(total), min == 0 || min == 1);
        }
        // Summing from the nearer end keeps the digits of 1e9 + x; from 0, a probability is an exact count over n.
        double origin = Math.clamp(0.0, min, max + 0.0);
        double mean = origin * total
                + (weights.length == 0 ? sum(values, origin) / values.length : sum(values, weights, origin));
        double scale = Math.scalb(1.0, -Math.getExponent(max - min));
        double squares = weights.length == 0
                ? squares(values, mean, scale) / values.length
                : squares(values, weights, mean, scale);
        return new Spread(min, max, mean, Math.sqrt(squares) / scale, min == 0 && max == 1 && onlyEnds(values));
    }

    /** Tells whether every value was a number of a size that can be computed with. */
    public boolean usable() {
        return min >= -LARGEST && max <= LARGEST;
    }

    // Several terms at a time: with one, each addition would wait for the last.

    private static double sum(double[] values, double origin) {
        double sum = 0;
        int i = 0;
        for (; i < values.length - 3; i += 4) {
            sum += values[i] - origin + (values[i + 1] - origin) + (values[i + 2] - origin + (values[i + 3] - origin));
        }
        for (; i < values.length; i++) {
            sum += values[i] - origin;
        }
        return sum;
    }

    private static double squares(double[] values, double mean, double scale) {
        double sum = 0;
        int i = 0;
        for (; i < values.length - 3; i += 4) {
            sum += square(values[i], mean, scale)
                    + square(values[i + 1], mean, scale)
                    + (square(values[i + 2], mean, scale) + square(values[i + 3], mean, scale));
        }
        for (; i < values.length; i++) {
            sum += square(values[i], mean, scale);
        }
        return sum;
    }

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
