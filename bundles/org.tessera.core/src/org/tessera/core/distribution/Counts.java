package org.tessera.core.distribution;

import org.apache.commons.statistics.distribution.DiscreteDistribution;

/** A distribution of Commons Statistics on consecutive integers. */
record Counts(DiscreteDistribution source) implements Distribution {
    private static final double UNTABULATED_TAIL = 0x1p-24;
    private static final int MOST_VALUES = 1 << 20;
    private static final int MOST_CDF_CALLS = 2048;

    @Override
    public double quantile(double p) {
        return unbounded(source.inverseCumulativeProbability(p));
    }

    @Override
    public double upperQuantile(double q) {
        return unbounded(source.inverseSurvivalProbability(q));
    }

    private static double unbounded(int value) {
        return value == Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : value;
    }

    @Override
    public double cdf(double x) {
        return source.cumulativeProbability((int) Math.floor(x));
    }

    @Override
    public double density(double x) {
        return x == (int) x ? source.probability((int) x) : 0;
    }

    @Override
    public double mean() {
        return source.getMean();
    }

    @Override
    public boolean discrete() {
        return true;
    }

    @Override
    public Inversion inversion() {
        int first = source.inverseCumulativeProbability(UNTABULATED_TAIL);
        int count = Math.min(MOST_VALUES, source.inverseSurvivalProbability(UNTABULATED_TAIL) - first + 1);
        double[] values = new double[count];
        double[] cumulative = new double[count];
        // The cdf is slow for large parameters, so a long table sums probabilities between calls.
        int stride = 1 + count / MOST_CDF_CALLS;
        for (int i = 0; i < count; i++) {
            values[i] = first + i;
            cumulative[i] = i % stride == 0
                    ? source.cumulativeProbability(first + i)
                    : cumulative[i - 1] + source.probability(first + i);
        }
        return new StepTable(this, values, cumulative, source.cumulativeProbability(first - 1));
    }
}
