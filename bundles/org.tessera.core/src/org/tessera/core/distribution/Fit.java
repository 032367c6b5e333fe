package org.tessera.core.distribution;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tessera.core.call.ArgumentException;

/**
 * A distribution fitted to data by maximum likelihood.
 *
 * @param call the text to paste into an experiment
 * @param parameters how many were fitted
 * @param distance Kolmogorov and Smirnov's: the largest gap between its cdf and the data's
 */
public record Fit(String call, Distribution distribution, int parameters, double logLikelihood, double distance) {
    /** The fewest values that are fitted. */
    private static final int FEWEST = 5;

    /** Returns Akaike's criterion. Lower is better, and a difference under 2 means little. */
    public double aic() {
        return 2 * (parameters - logLikelihood);
    }

    /**
     * Says so if the distance is more than chance would leave in a sample of this size, even for a cdf that was not
     * fitted.
     */
    public Optional<String> doubt(int count) {
        return distance <= 1.36 / Math.sqrt(count)
                ? Optional.empty()
                : Optional.of("Even the best fit is further from the data than chance explains. "
                        + "Consider empirical, or a mixture.");
    }

    /**
     * Fits every family that can hold some finite values, and returns the fits, best first.
     *
     * @throws ArgumentException if there are too few values, or they do not vary
     */
    public static List<Fit> all(double[] data) {
        if (data.length < FEWEST) {
            throw new ArgumentException("a fit needs " + FEWEST + " values or more, and there are " + data.length
                    + "; use empirical, or a three-point estimate");
        }
        List<Fit> fits = new Fitter(data)
                .fits().stream().sorted(Comparator.comparingDouble(Fit::aic)).toList();
        if (fits.isEmpty()) {
            throw new ArgumentException("these values are too large or too close together to fit; use other units");
        }
        return fits;
    }
}
