package org.tessera.core.distribution;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Different values in ascending order, and how often each occurs. */
record Frequencies(double[] values, int[] counts) {
    /** Grouping keeps this many values at each end as they are, and makes as many groups of those between. */
    private static final int GROUPS = 1000;

    static Frequencies of(double[] data) {
        double[] sorted = Arrays.stream(data).map(x -> x + 0.0).sorted().toArray();
        int[] ends = IntStream.rangeClosed(1, sorted.length)
                .filter(i -> i == sorted.length || sorted[i] != sorted[i - 1])
                .toArray();
        return new Frequencies(
                Arrays.stream(ends).mapToDouble(end -> sorted[end - 1]).toArray(),
                IntStream.range(0, ends.length)
                        .map(i -> ends[i] - (i == 0 ? 0 : ends[i - 1]))
                        .toArray());
    }

    /** Returns the number of different values. */
    int size() {
        return values.length;
    }

    int total() {
        return Arrays.stream(counts).sum();
    }

    double min() {
        return values[0];
    }

    double max() {
        return values[values.length - 1];
    }

    /** Returns the value with this place in order among all, from 0. */
    double ranked(int place) {
        int i = 0;
        for (int passed = counts[0]; passed <= place; passed += counts[i]) {
            i++;
        }
        return values[i];
    }

    /** Returns the sum of a term over all the values, repeats included. */
    double sum(DoubleUnaryOperator term) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += counts[i] * term.applyAsDouble(values[i]);
        }
        return sum;
    }

    /** Returns the distance from one value to the nearest other. */
    double gap(int i) {
        return Math.min(
                i > 0 ? values[i] - values[i - 1] : Double.POSITIVE_INFINITY,
                i < values.length - 1 ? values[i + 1] - values[i] : Double.POSITIVE_INFINITY);
    }

    /** Returns the least distance between two values, which is at least the step in which they were recorded. */
    double leastGap() {
        return IntStream.range(0, values.length).mapToDouble(this::gap).min().orElseThrow();
    }

    Frequencies where(DoublePredicate kept) {
        int[] places = IntStream.range(0, values.length)
                .filter(i -> kept.test(values[i]))
                .toArray();
        return new Frequencies(
                Arrays.stream(places).mapToDouble(i -> values[i]).toArray(),
                Arrays.stream(places).map(i -> counts[i]).toArray());
    }

    /** Returns a few thousand values that stand for these: the middle ones of a large sample become group means. */
    Frequencies grouped() {
        if (values.length <= 3 * GROUPS) {
            return this;
        }
        int stride = values.length / GROUPS;
        int[] lasts = IntStream.range(0, values.length)
                .filter(i -> i < GROUPS || i >= values.length - GROUPS || i % stride == 0)
                .toArray();
        var grouped = new Frequencies(new double[lasts.length], new int[lasts.length]);
        for (int g = 0, i = 0; g < lasts.length; g++) {
            for (; i <= lasts[g]; i++) {
                grouped.counts[g] += counts[i];
                grouped.values[g] += (values[i] - grouped.values[g]) * ((double) counts[i] / grouped.counts[g]);
            }
        }
        return grouped;
    }
}
