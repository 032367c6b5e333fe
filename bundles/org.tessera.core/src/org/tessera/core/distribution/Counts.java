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
    public double survival(double x) {
        return source.survivalProbability((int) Math.floor(x));
    }

    @Override
    public double logDensity(double x) {
        return x == (int) x ? source.logProbability((int) x) : Double.NEGATIVE_INFINITY;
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
        return table(this);
    }

    /** Tabulates any distribution on consecutive integers. */
    static Inversion table(Distribution counts) {
        double first = counts.quantile(UNTABULATED_TAIL);
        int count = (int) Math.min(MOST_VALUES, counts.upperQuantile(UNTABULATED_TAIL) - first + 1);
        double[] values = new double[count];
        double[] cumulative = new double[count];
        // The cdf is slow for large parameters, so a long table sums probabilities between calls.
        int stride = 1 + count / MOST_CDF_CALLS;
        for (int i = 0; i < count; i++) {
            values[i] = first + i;
            cumulative[i] = i % stride == 0 || i == count - 1
                    ? counts.cdf(first + i)
                    : cumulative[i - 1] + counts.density(first + i);
        }
        return new StepTable(counts, values, cumulative, counts.cdf(first - 1));
    }
}
