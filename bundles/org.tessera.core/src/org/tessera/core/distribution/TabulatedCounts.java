package org.tessera.core.distribution;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Sums a bounded distribution's probabilities once, where the library would sum them again for each cdf. */
final class TabulatedCounts implements DiscreteDistribution {
    private final DiscreteDistribution source;
    private final int first;
    private final int last;
    private final double[] atMost;
    private final double[] above;

    TabulatedCounts(DiscreteDistribution source) {
        this.source = source;
        first = source.getSupportLowerBound();
        last = source.getSupportUpperBound();
        double[] chances = IntStream.rangeClosed(first, last)
                .mapToDouble(source::probability)
                .toArray();
        atMost = new double[chances.length];
        above = new double[chances.length];
        for (int i = chances.length - 1; i > 0; i--) {
            above[i - 1] = above[i] + chances[i];
        }
        double sum = 0;
        for (int i = 0; i < chances.length; i++) {
            // Each tail is summed from its own end, and gives the other.
            sum += chances[i];
            atMost[i] = sum < 0.5 ? sum : 1 - above[i];
            above[i] = sum < 0.5 ? 1 - sum : above[i];
        }
    }

    @Override
    public double probability(int k) {
        return source.probability(k);
    }

    @Override
    public double logProbability(int k) {
        return source.logProbability(k);
    }

    @Override
    public double cumulativeProbability(int k) {
        return k < first ? 0 : atMost[Math.min(k, last) - first];
    }

    @Override
    public double survivalProbability(int k) {
        return k < first ? 1 : above[Math.min(k, last) - first];
    }

    @Override
    public int inverseCumulativeProbability(double level) {
        return Numerics.leastInteger(first, last, k -> level < 1 && cumulativeProbability(k) >= level);
    }

    @Override
    public int inverseSurvivalProbability(double tail) {
        return Numerics.leastInteger(first, last, k -> tail > 0 && survivalProbability(k) <= tail);
    }

    @Override
    public double getMean() {
        return source.getMean();
    }

    @Override
    public double getVariance() {
        return source.getVariance();
    }

    @Override
    public int getSupportLowerBound() {
        return first;
    }

    @Override
    public int getSupportUpperBound() {
        return last;
    }

    @Override
    @NonNullByDefault({})
    public DiscreteDistribution.Sampler createSampler(UniformRandomProvider random) {
        return () -> inverseCumulativeProbability(random.nextDouble());
    }
}
