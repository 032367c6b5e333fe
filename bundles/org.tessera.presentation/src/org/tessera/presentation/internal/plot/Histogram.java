package org.tessera.presentation.internal.plot;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tessera.core.distribution.Distribution;

/**
 * Some data in equal bins, which leave out far tails, beside a distribution on the same scale.
 *
 * @param observed the share of the data in each bin
 * @param fitted the distribution's chance of a bin's width about each value in {@code at}
 */
record Histogram(double[] edges, double[] observed, double[] at, double[] fitted) {
    private static final int POINTS = 200;

    /** Bins data that vary. */
    static Histogram of(double[] data, Distribution distribution) {
        double[] sorted = Arrays.stream(data).sorted().toArray();
        int n = sorted.length;
        double reach = 5 * (sorted[n - 1 - n / 4] - sorted[n / 4]);
        double low = reach > 0 ? Math.max(sorted[0], sorted[n / 4] - reach) : sorted[0];
        double high = reach > 0 ? Math.min(sorted[n - 1], sorted[n - 1 - n / 4] + reach) : sorted[n - 1];
        int wanted = (int) Math.clamp(2 * Math.cbrt(n), 5, 60);
        // Whole numbers get bins of a whole width, or some would hold one more number than others.
        boolean whole = Arrays.stream(sorted).allMatch(x -> x == Math.rint(x));
        double width = whole ? Math.max(1, Math.rint((high - low + 1) / wanted)) : (high - low) / wanted;
        double first = whole ? Math.floor(low) - 0.5 : low;
        int bins = whole ? (int) ((high - first) / width) + 1 : wanted;
        double[] observed = new double[bins];
        Arrays.stream(sorted)
                .filter(x -> x >= low && x <= high)
                .forEach(x -> observed[Math.min(bins - 1, (int) ((x - first) / width))] += 1.0 / n);
        double[] at = distribution.discrete()
                ? IntStream.range(0, bins)
                        .mapToDouble(bin -> first + (bin + 0.5) * width)
                        .toArray()
                : IntStream.rangeClosed(0, POINTS)
                        .mapToDouble(i -> first + bins * width * i / POINTS)
                        .toArray();
        return new Histogram(
                IntStream.rangeClosed(0, bins)
                        .mapToDouble(bin -> first + bin * width)
                        .toArray(),
                observed,
                at,
                Arrays.stream(at)
                        .map(x -> distribution.continuous()
                                ? distribution.density(x) * width
                                : distribution.cdf(x + width / 2) - distribution.cdf(x - width / 2))
                        .toArray());
    }
}
