package org.tessera.core.distribution;

import java.util.List;
import java.util.Optional;
import org.tessera.core.call.ArgumentException;

/**
 * A distribution fitted to data by maximum likelihood.
 *
 * @param call the text to paste into an experiment
 * @param parameters how many were fitted
 * @param distance Kolmogorov and Smirnov's: the largest gap between its cdf and the data's, which for censored data is
 *     Kaplan and Meier's
 */
public record Fit(String call, Distribution distribution, int parameters, double logLikelihood, double distance) {
    static final String DOUBT =
            "Even the best fit is further from the data than chance explains. Consider empirical, or a mixture.";

    /** Returns Akaike's criterion. Lower is better, and a difference under 2 means little. */
    public double aic() {
        return 2 * (parameters - logLikelihood);
    }

    /**
     * Says so if the distance is more than chance would leave in a sample of this size, even for a cdf that was not
     * fitted.
     */
    public Optional<String> doubt(int count) {
        return distance <= KaplanMeier.CRITICAL / Math.sqrt(count) ? Optional.empty() : Optional.of(DOUBT);
    }

    /**
     * Fits every family that can hold some finite values, and returns the fits, best first. {@link FitRanking} also
     * gives the warnings.
     *
     * @throws ArgumentException if there are too few values, or they do not vary
     */
    public static List<Fit> all(double[] data) {
        return FitRanking.of(data).fits();
    }
}
