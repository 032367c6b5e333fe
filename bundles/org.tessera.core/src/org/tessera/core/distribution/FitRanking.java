package org.tessera.core.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Numerals;
import org.tessera.core.distribution.Fitter.Attempt;

/**
 * The families that fit some data, by maximum likelihood.
 *
 * @param fits one or more, best first by AIC
 * @param warnings what the user should know: why the fits are mixtures, which families were left out and why, and any
 *     doubt about the best
 * @since 0.2
 */
public record FitRanking(List<Fit> fits, List<String> warnings) {
    /** The fewest values that are fitted. */
    private static final int FEWEST = 5;

    public FitRanking {
        fits = List.copyOf(fits);
        warnings = List.copyOf(warnings);
    }

    /**
     * Fits every family that can hold some finite values.
     *
     * @throws ArgumentException if there are too few values, or they do not vary
     */
    public static FitRanking of(double[] data) {
        return of(data, new boolean[data.length]);
    }

    /**
     * Fits every family that can hold some finite values, of which some may be right-censored.
     *
     * @param censored for each value, whether it is known only that the true one is greater
     * @throws ArgumentException if there are too few values, or the exact ones do not vary
     */
    public static FitRanking of(double[] data, boolean[] censored) {
        if (censored.length != data.length) {
            throw new ArgumentException("there are " + data.length + " values but " + censored.length + " flags");
        }
        if (!Arrays.stream(data).allMatch(Double::isFinite)) {
            throw new ArgumentException("every value must be a finite number; leave out the others");
        }
        var sample = new Sample(select(data, censored, false), select(data, censored, true));
        check(sample);
        var warnings = new ArrayList<String>();
        List<Fit> fits = Stream.concat(
                        CountFitter.suits(sample) ? new CountFitter(sample).fits().stream() : Stream.empty(),
                        CountFitter.suitsAlone(sample) ? Stream.empty() : continuous(sample, warnings).stream())
                .sorted(Comparator.comparingDouble(Fit::aic))
                .toList();
        if (fits.isEmpty()) {
            throw new ArgumentException("these values are too large or too close together to fit; use other units");
        }
        warnings.addAll(new FitDiagnostics(sample, fits.getFirst().distribution()).warnings());
        return new FitRanking(fits, warnings);
    }

    private static Frequencies select(double[] data, boolean[] flags, boolean wanted) {
        return Frequencies.of(IntStream.range(0, data.length)
                .filter(i -> flags[i] == wanted)
                .mapToDouble(i -> data[i])
                .toArray());
    }

    private static void check(Sample sample) {
        if (sample.total() < FEWEST) {
            throw new ArgumentException("a fit needs " + FEWEST + " values or more, and there are " + sample.total()
                    + "; use empirical, or a three-point estimate");
        }
        if (sample.exact().size() < 2) {
            throw new ArgumentException(
                    sample.isCensored()
                            ? "a fit needs 2 different values that are not censored, and there "
                                    + (sample.exact().size() == 0 ? "are none" : "is 1")
                                    + "; check that the flags mark the censored values, and not the observed ones"
                            : "every value is " + Numerals.plain(sample.max())
                                    + ", so there is nothing to fit; make it a constant in [values]");
        }
    }

    /** Returns plain densities or mixtures with point masses, whichever explain the data better. */
    private static List<Fit> continuous(Sample sample, List<String> warnings) {
        List<Attempt> plain = new Fitter(sample).attempts();
        var masses = new PointMasses(sample);
        Sample rest = masses.rest();
        if (masses.count() > 0 && rest.total() >= FEWEST && rest.exact().size() > 1) {
            List<Attempt> ofRest = new Fitter(rest).attempts();
            List<Fit> mixtures = masses.mix(fits(ofRest));
            if (leastAic(mixtures) + masses.aicOffset() < leastAic(fits(plain))) {
                warnings.add(masses.description()
                        + ", so each continuous family is fitted to the rest, and given as a mixture.");
                warnings.addAll(leftOut(ofRest));
                return mixtures;
            }
        } else if (masses.count() > 1 && 2 * masses.count() >= sample.total()) {
            throw new ArgumentException(masses.description() + ", and the rest are too few or too alike to fit; "
                    + "use empirical, or a mixture with a three-point estimate");
        }
        warnings.addAll(leftOut(plain));
        return fits(plain);
    }

    private static List<Fit> fits(List<Attempt> attempts) {
        return attempts.stream().flatMap(attempt -> attempt.fit().stream()).toList();
    }

    private static double leastAic(List<Fit> fits) {
        return fits.stream().mapToDouble(Fit::aic).min().orElse(Double.POSITIVE_INFINITY);
    }

    private static List<String> leftOut(List<Attempt> attempts) {
        return attempts.stream()
                .filter(attempt -> !attempt.reason().isEmpty())
                .collect(Collectors.groupingBy(
                        Attempt::reason,
                        LinkedHashMap::new,
                        Collectors.mapping(Attempt::family, Collectors.joining(", "))))
                .entrySet()
                .stream()
                .map(group -> "Left out " + group.getValue() + ": " + group.getKey() + ".")
                .toList();
    }
}
