package org.tessera.core.distribution;

import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.DiscreteDistribution;

/** A distribution of Commons Statistics on consecutive integers. */
record DiscreteAdapter(DiscreteDistribution source) implements Distribution {
    private static final double UNTABULATED_TAIL = 0x1p-24;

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
        return GuideTable.of(counts, values(counts, UNTABULATED_TAIL).toArray());
    }

    /** Returns the values of such a distribution between two tails, as far as a table can hold them. */
    static DoubleStream values(Distribution counts, double tail) {
        double last = counts.upperQuantile(tail);
        return DoubleStream.iterate(counts.quantile(tail), x -> x <= last, x -> x + 1)
                .limit(GuideTable.MOST_VALUES);
    }
}
