package org.tessera.core.distribution;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A distribution on a list of values. */
final class FiniteDiscrete implements Distribution {
    private final double[] values;
    private final double[] probabilities;
    private final double[] cumulative;

    /** Takes values in any order, with weights of any positive sum. A value of weight 0 is dropped. */
    FiniteDiscrete(double[] unsorted, double[] weights) {
        // Decimal sums, so that weights of 0.7 and 0.1 reach 0.8 and do not stop a bit short.
        var merged = new TreeMap<Double, BigDecimal>();
        var total = BigDecimal.ZERO;
        for (int i = 0; i < unsorted.length; i++) {
            if (weights[i] > 0) {
                var weight = BigDecimal.valueOf(weights[i]);
                merged.merge(unsorted[i] + 0.0, weight, BigDecimal::add);
                total = total.add(weight);
            }
        }
        values = new double[merged.size()];
        probabilities = new double[values.length];
        cumulative = new double[values.length];
        var sum = BigDecimal.ZERO;
        int at = 0;
        for (var atom : merged.entrySet()) {
            sum = sum.add(atom.getValue());
            values[at] = atom.getKey();
            probabilities[at] =
                    atom.getValue().divide(total, MathContext.DECIMAL128).doubleValue();
            cumulative[at++] = sum.divide(total, MathContext.DECIMAL128).doubleValue();
        }
    }

    /** Gives each of some values an equal chance. */
    FiniteDiscrete(double[] sample) {
        double[] sorted =
                Arrays.stream(sample).map(value -> value + 0.0).sorted().toArray();
        int[] ends = IntStream.rangeClosed(1, sorted.length)
                .filter(i -> i == sorted.length || sorted[i] != sorted[i - 1])
                .toArray();
        values = Arrays.stream(ends).mapToDouble(end -> sorted[end - 1]).toArray();
        cumulative = Arrays.stream(ends)
                .mapToDouble(end -> (double) end / sorted.length)
                .toArray();
        probabilities = IntStream.range(0, ends.length)
                .mapToDouble(i -> (double) (ends[i] - (i == 0 ? 0 : ends[i - 1])) / sorted.length)
                .toArray();
    }

    /** Keeps the values from {@code lower} to {@code upper}, of which there must be one. */
    FiniteDiscrete within(double lower, double upper) {
        return new FiniteDiscrete(
                values,
                IntStream.range(0, values.length)
                        .mapToDouble(i -> values[i] >= lower && values[i] <= upper ? probabilities[i] : 0)
                        .toArray());
    }

    DoubleStream values() {
        return Arrays.stream(values);
    }

    static FiniteDiscrete constant(double value) {
        return new FiniteDiscrete(new double[] {value}, new double[] {1});
    }

    @Override
    public double quantile(double p) {
        int at = Arrays.binarySearch(cumulative, p);
        return values[at >= 0 ? at : -at - 1];
    }

    @Override
    public double cdf(double x) {
        int at = Arrays.binarySearch(values, x + 0.0);
        int last = at >= 0 ? at : -at - 2;
        return last < 0 ? 0 : cumulative[last];
    }

    @Override
    public double density(double x) {
        int at = Arrays.binarySearch(values, x + 0.0);
        return at >= 0 ? probabilities[at] : 0;
    }

    @Override
    public double mean() {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] * probabilities[i])
                .sum();
    }

    @Override
    public boolean discrete() {
        return true;
    }

    @Override
    public Inversion inversion() {
        return new GuideTable(this, values, cumulative, 0);
    }
}
