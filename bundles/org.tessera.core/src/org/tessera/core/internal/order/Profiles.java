package org.tessera.core.internal.order;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tessera.core.result.Profile;

/** Makes the profile of a ranked sample. */
public final class Profiles {
    /** About how many quantiles a profile takes. */
    public static final int POINTS = 120;

    private static final int BINS = 50;
    private static final double[] TAILS = {0, 1e-4, 3e-4, 1e-3, 2e-3, 4e-3, 7e-3};

    private Profiles() {}

    /** Returns the cdf at each percentile, in the tails, and at the edges of a histogram. */
    public static Profile of(Ranking sample) {
        double[] points = DoubleStream.concat(
                        IntStream.range(1, 100).mapToDouble(i -> i / 100.0),
                        Arrays.stream(TAILS).flatMap(p -> DoubleStream.of(p, 1 - p)))
                .map(p -> sample.atLeast(sample.quantile(p)))
                .toArray();
        boolean counts = Arrays.stream(points).allMatch(x -> x == Math.rint(x) && Math.abs(x) < 1e15);
        double[] edges = edges(sample, counts);
        // Bins of one whole number each also get a point at that number, so that the curve steps there.
        DoubleStream centres = counts ? Arrays.stream(edges).map(Math::ceil) : DoubleStream.empty();
        List<Double> values = Stream.of(Arrays.stream(points), Arrays.stream(edges), centres)
                .flatMapToDouble(Function.identity())
                .map(x -> x + 0.0)
                .sorted()
                .distinct()
                .boxed()
                .toList();
        return new Profile(
                values,
                values.stream().map(x -> rounded(sample.cdf(Math.nextDown(x)))).toList(),
                values.stream().map(x -> rounded(sample.cdf(x))).toList(),
                Arrays.stream(edges).map(x -> x + 0.0).boxed().toList());
    }

    private static double[] edges(Ranking sample, boolean counts) {
        double min = sample.quantile(0);
        double max = sample.quantile(1);
        double low = sample.quantile(0.25);
        double high = sample.quantile(0.75);
        // A heavy tail would leave the bulk in one bin.
        double reach = high > low ? 5 * (high - low) : Double.POSITIVE_INFINITY;
        boolean few = counts && max - min < BINS;
        double from = few ? min : Math.max(sample.quantile(5e-4), low - reach);
        double to = few ? max : Math.min(sample.quantile(1 - 5e-4), high + reach);
        if (!(to > from)) {
            from = min;
            to = max;
        }
        // Whole numbers get bins of a whole width, or some would hold one more number than others.
        double width = counts
                ? Math.ceil((to - from + 1) / BINS)
                : to > from ? Math.max((to - from) / (BINS - 1), 4 * Math.ulp(to)) : Math.max(Math.abs(from), 1) / 10;
        double first = counts ? Math.floor(from) - 0.5 : to > from ? from : from - width / 2;
        int bins = (int) Math.floor((to - first) / width + 1e-9) + 1;
        return IntStream.rangeClosed(0, bins)
                .mapToDouble(i -> first + i * width)
                .toArray();
    }

    private static double rounded(double chance) {
        return Math.rint(chance * 1e8) / 1e8;
    }
}
