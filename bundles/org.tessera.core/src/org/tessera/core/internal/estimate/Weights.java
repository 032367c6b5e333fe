package org.tessera.core.internal.estimate;

/**
 * How unevenly one replicate's points weigh.
 *
 * @param squares the sum of the squared weights, which is 1/n when they are equal
 */
public record Weights(double squares, double largest) {
    /**
     * Summarises the weights of {@code size} points; an empty array means equal ones.
     *
     * @throws IllegalArgumentException unless they are 0 or more and sum to 1
     */
    public static Weights of(double[] weights, int size) {
        if (weights.length == 0) {
            return new Weights(1.0 / size, 1.0 / size);
        }
        double sum = 0;
        double squares = 0;
        double largest = 0;
        for (double weight : weights) {
            sum += weight < 0 ? Double.NaN : weight;
            squares += weight * weight;
            if (weight > largest) {
                largest = weight;
            }
        }
        if (!(Math.abs(sum - 1) < 1e-7)) {
            throw new IllegalArgumentException("the weights are negative or do not sum to 1");
        }
        return new Weights(squares, largest);
    }
}
