package org.tessera.core.internal.estimate;

/**
 * How unevenly some points weigh.
 *
 * @param squares the sum of the squared weights, which is 1/n when they are equal
 * @param total their sum: exactly 1, unless they hold likelihood ratios
 * @param reweighted whether they do
 */
public record Weights(double squares, double largest, double total, boolean reweighted) {
    /** Summarises the weights of {@code size} points; an empty array means equal ones. */
    public static Weights of(double[] weights, int size, boolean reweighted) {
        if (weights.length == 0) {
            return new Weights(1.0 / size, 1.0 / size, 1, false);
        }
        double sum = 0;
        double squares = 0;
        double largest = 0;
        for (double weight : weights) {
            sum += weight;
            squares += weight * weight;
            if (weight > largest) {
                largest = weight;
            }
        }
        return new Weights(squares, largest, reweighted ? sum : 1, reweighted);
    }

    /** Turns a root mean square deviation into an sd. With equal weights this divides by n - 1; one point has none. */
    double corrected(double deviation) {
        return reweighted ? deviation : squares < 1 ? deviation / Math.sqrt(1 - squares) : Double.NaN;
    }
}
