package org.tessera.core.internal.summary;

/**
 * How unevenly some points weigh.
 *
 * @param squares the sum of the squared weights, which is 1/n when they are equal
 * @param total their sum: exactly 1, unless they hold likelihood ratios
 * @param reweighted whether they do
 */
public record WeightSummary(double squares, double largest, double total, boolean reweighted) {
    /** The sum of a replicate's squared weights. */
    public static final Measure SQUARES =
            new Measure("squared weights", replicate -> replicate.weights().squares());

    /** Summarises the weights of {@code size} points; an empty array means equal ones. */
    public static WeightSummary of(double[] weights, int size, boolean reweighted) {
        if (weights.length == 0) {
            return new WeightSummary(1.0 / size, 1.0 / size, 1, false);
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
        return new WeightSummary(squares, largest, reweighted ? sum : 1, reweighted);
    }

    /** Turns a root mean square deviation into an sd. With equal weights this divides by n - 1; one point has none. */
    public double corrected(double deviation) {
        return reweighted ? deviation : squares < 1 ? deviation / Math.sqrt(1 - squares) : Double.NaN;
    }
}
