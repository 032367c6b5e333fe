package org.tessera.core.distribution;

import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The library's Pascal distribution, but for any r above 0, as counts of claims need. */
record NegativeBinomial(double r, double p) implements DiscreteDistribution {
    @Override
    public double probability(int k) {
        return Math.exp(logProbability(k));
    }

    @Override
    public double logProbability(int k) {
        return k < 0
                ? Double.NEGATIVE_INFINITY
                : r * Math.log(p) + k * Math.log1p(-p) - Math.log(r + k) - LogBeta.value(r, k + 1.0);
    }

    @Override
    public double cumulativeProbability(int k) {
        return k < 0 ? 0 : RegularizedBeta.value(p, r, k + 1.0);
    }

    @Override
    public double survivalProbability(int k) {
        return k < 0 ? 1 : RegularizedBeta.complement(p, r, k + 1.0);
    }

    @Override
    public int inverseCumulativeProbability(double level) {
        return Numerics.leastInteger(0, Integer.MAX_VALUE, k -> level < 1 && cumulativeProbability(k) >= level);
    }

    @Override
    public int inverseSurvivalProbability(double tail) {
        return Numerics.leastInteger(0, Integer.MAX_VALUE, k -> tail > 0 && survivalProbability(k) <= tail);
    }

    @Override
    public double getMean() {
        return r * (1 - p) / p;
    }

    @Override
    public double getVariance() {
        return getMean() / p;
    }

    @Override
    public int getSupportLowerBound() {
        return 0;
    }

    @Override
    public int getSupportUpperBound() {
        return Integer.MAX_VALUE;
    }

    @Override
    @NonNullByDefault({})
    public DiscreteDistribution.Sampler createSampler(UniformRandomProvider source) {
        return () -> inverseCumulativeProbability(source.nextDouble());
    }
}
