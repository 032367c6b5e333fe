package org.tessera.presentation.internal.plot;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tessera.core.distribution.Distribution;

/**
 * A distribution's density over its central 99.8%, less any heavy tail, with the figures that summarise it.
 *
 * @param densities at each of the values; for a discrete distribution, their probabilities
 * @param low the 5th percentile
 * @param high the 95th
 */
public record DensityCurve(
        double[] values, double[] densities, boolean discrete, double mean, double low, double high) {
    private static final int POINTS = 200;
    private static final int REACH = 8;

    /** Samples a distribution's density. */
    public static DensityCurve of(Distribution distribution) {
        boolean discrete = distribution.discrete();
        double low = distribution.quantile(0.25);
        double high = distribution.upperQuantile(0.25);
        // A heavy tail would leave the bulk a mere spike.
        double reach = distribution.continuous() ? REACH * (high - low) : Double.POSITIVE_INFINITY;
        double from = Math.max(distribution.quantile(0.001), low - reach);
        double to = Math.min(distribution.upperQuantile(0.001), high + reach);
        // Quantiles find the atoms of a discrete distribution, and the peak of a skewed one.
        DoubleStream quantiles =
                IntStream.range(0, POINTS / 4).mapToDouble(i -> distribution.quantile((i + 0.5) / (POINTS / 4)));
        DoubleStream even = IntStream.rangeClosed(0, POINTS).mapToDouble(i -> from + (to - from) * i / POINTS);
        double[] values = DoubleStream.concat(
                        quantiles,
                        discrete ? DoubleStream.concat(even.map(Math::rint), DoubleStream.of(from, to)) : even)
                .filter(x -> x >= from
                        && x <= to
                        && Double.isFinite(distribution.density(x))
                        && (!discrete || distribution.density(x) > 0))
                .sorted()
                .distinct()
                .toArray();
        return new DensityCurve(
                values,
                Arrays.stream(values).map(distribution::density).toArray(),
                discrete,
                distribution.mean(),
                distribution.quantile(0.05),
                distribution.upperQuantile(0.05));
    }
}
