package org.tessera.core.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tessera.core.call.Numerals;

/**
 * The values in a sample that may have a chance of their own, as the zeros among claims do. The likelihood of a mixture
 * of these and a continuous family factors, so their weights are their shares and the family is fitted to the rest.
 */
final class PointMasses {
    /** A pile has at least this many values, a tenth of the data, and four times as many as either neighbour. */
    private static final int LEAST_PILE = 5;

    private final Sample sample;
    private final Frequencies masses;
    private final Sample rest;

    PointMasses(Sample sample) {
        this.sample = sample;
        Frequencies exact = sample.exact();
        int total = exact.total();
        // With a censored value below a point mass, the likelihood would not factor.
        double limit = sample.isCensored() ? sample.censored().min() : Double.POSITIVE_INFINITY;
        double[] values = IntStream.range(0, exact.size())
                .filter(i -> isEdge(exact.values()[i]) || isPile(exact.counts(), i, total))
                .mapToDouble(i -> exact.values()[i])
                .filter(x -> x <= limit)
                .toArray();
        masses = exact.where(x -> Arrays.binarySearch(values, x) >= 0);
        rest = new Sample(exact.where(x -> Arrays.binarySearch(values, x) < 0), sample.censored());
    }

    /** Tells whether a value is the 0 of amounts, or the 1 of shares. */
    private boolean isEdge(double x) {
        return sample.exact().min() >= 0 && (x == 0 || x == 1 && sample.max() == 1);
    }

    private static boolean isPile(int[] counts, int i, int total) {
        int neighbour = Math.max(i > 0 ? counts[i - 1] : 0, i < counts.length - 1 ? counts[i + 1] : 0);
        return counts[i] >= LEAST_PILE && counts[i] >= total / 10.0 && counts[i] >= 4L * neighbour;
    }

    /** Returns how many of the data these are. */
    int count() {
        return masses.total();
    }

    Sample rest() {
        return rest;
    }

    private List<String> names() {
        return Arrays.stream(masses.values()).mapToObj(Numerals::plain).toList();
    }

    /** Returns "14 of the 20 values are exactly 0". */
    String description() {
        return Numerals.grouped(count()) + " of the " + Numerals.grouped(sample.total()) + " values "
                + (count() == 1 ? "is" : "are") + " exactly " + String.join(" or ", names());
    }

    /** Returns the mixtures of these values and each of some fits to the rest. */
    List<Fit> mix(List<Fit> fits) {
        double total = sample.total();
        int[] counts = IntStream.concat(Arrays.stream(masses.counts()), IntStream.of(rest.total()))
                .toArray();
        double[] shares = Arrays.stream(counts).mapToDouble(n -> n / total).toArray();
        double ofShares =
                Arrays.stream(counts).mapToDouble(n -> n * Math.log(n / total)).sum();
        var observed = new KaplanMeier(sample);
        return fits.stream()
                .map(fit -> {
                    var calls = new ArrayList<>(names());
                    calls.add(fit.call());
                    var parts = new ArrayList<Distribution>();
                    DoubleStream.of(masses.values())
                            .mapToObj(FiniteDiscrete::constant)
                            .forEach(parts::add);
                    parts.add(fit.distribution());
                    var mixture = new Mixture(parts, shares);
                    return new Fit(
                            CallText.mixture(calls, shares),
                            mixture,
                            fit.parameters() + masses.size(),
                            fit.logLikelihood() + ofShares,
                            observed.distance(mixture));
                })
                .toList();
    }

    /**
     * Returns what to add to a mixture's AIC to set it beside a density's. A density gives a recorded value the chance
     * of one step of recording, which is at most the least gap in the data, while a mixture has its chance outright.
     */
    double aicOffset() {
        return 2.0 * count() * Math.log(sample.exact().leastGap());
    }
}
