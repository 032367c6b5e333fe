package org.tessera.core.internal.summary;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The first so many of some values with their weights, and how evenly they carry an estimate. */
public record WeightedValues(double[] values, double[] weights, int count) {
    /** Returns how many equal terms would be as even as the weights times a function of the values. */
    public double effectiveCount(DoubleUnaryOperator function) {
        double sum = 0;
        double[] terms = new double[count];
        for (int i = 0; i < count; i++) {
            terms[i] = weights[i] * Math.abs(function.applyAsDouble(values[i]));
            sum += terms[i];
        }
        double squares = 0;
        for (double term : terms) {
            squares += term / sum * (term / sum);
        }
        return sum > 0 ? 1 / squares : 0;
    }

    /** Returns the greatest size of a function at the values that weigh most, within a factor of ten. */
    public double atHeaviest(DoubleUnaryOperator function) {
        double heavy = Arrays.stream(weights, 0, count).max().orElseThrow() / 10;
        return IntStream.range(0, count)
                .filter(i -> weights[i] >= heavy)
                .mapToDouble(i -> Math.abs(function.applyAsDouble(values[i])))
                .max()
                .orElseThrow();
    }

    /** Returns the greatest weight of a value other than 0. */
    public double heaviestHit() {
        return IntStream.range(0, count)
                .mapToDouble(i -> values[i] == 0 ? 0 : weights[i])
                .max()
                .orElseThrow();
    }

    /** Returns the greatest size of a function of a value, times that value's weight. */
    public double largestTerm(DoubleUnaryOperator function) {
        return IntStream.range(0, count)
                .mapToDouble(i -> weights[i] * Math.abs(function.applyAsDouble(values[i])))
                .max()
                .orElseThrow();
    }

    /** Returns the tails of the terms that a replicate of some size averages for a function, unless they overflow. */
    public List<Tail> tails(DoubleUnaryOperator function, int size) {
        double[] terms = new double[count];
        for (int i = 0; i < count; i++) {
            terms[i] = size * weights[i] * function.applyAsDouble(values[i]);
        }
        return Tail.both(terms, new double[0]);
    }
}
