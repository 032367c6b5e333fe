package org.tessera.core.distribution;

import java.util.function.IntPredicate;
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
        return least(k -> level < 1 && cumulativeProbability(k) >= level);
    }

    @Override
    public int inverseSurvivalProbability(double tail) {
        return least(k -> tail > 0 && survivalProbability(k) <= tail);
    }

    private static int least(IntPredicate reached) {
        int low = 0;
        for (int high = Integer.MAX_VALUE; low < high; ) {
            int middle = low + high >>> 1;
            if (reached.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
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
