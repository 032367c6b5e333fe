package org.tessera.core.distribution;

import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * Quantiles of the gamma, the beta and their relatives where the cdf is a pure power to the last bit. A small shape
 * puts most of its probability there, across hundreds of decades in which a root search is slow and stops short.
 */
@FunctionalInterface
interface PowerTail {
    PowerTail NONE = (logBelow, logAbove) -> Double.NaN;

    /** The log of a relative error that a double cannot show. */
    double NEGLIGIBLE = -40;

    /** Returns the value with these log probabilities below and above it, or NaN if it lies in no such tail. */
    double quantile(double logBelow, double logAbove);

    /** For scale times a standard gamma to some power. The gamma's cdf near 0 is x^shape / Γ(shape + 1). */
    static PowerTail ofGamma(double shape, double scale, double power) {
        double logFactor = LogGamma.value(shape + 1);
        return (logBelow, logAbove) -> {
            double log = (logBelow + logFactor) / shape;
            return log < NEGLIGIBLE ? Math.exp(power * log + Math.log(scale)) : Double.NaN;
        };
    }

    static PowerTail ofBeta(double alpha, double beta) {
        return (logBelow, logAbove) ->
                Double.isNaN(logBeta(beta, alpha, logAbove)) ? Math.exp(logBeta(alpha, beta, logBelow)) : 1;
    }

    /** F is df2 / df1 times the odds of a beta. */
    static PowerTail ofF(double df1, double df2) {
        return (logBelow, logAbove) -> {
            double low = logBeta(df1 / 2, df2 / 2, logBelow);
            return Math.exp(Math.log(df2 / df1) + (Double.isNaN(low) ? -logBeta(df2 / 2, df1 / 2, logAbove) : low));
        };
    }

    /** df / (df + t²) is a beta, whose lower tail holds both of t's. */
    static PowerTail ofStudent(double df) {
        return (logBelow, logAbove) -> Math.copySign(
                Math.exp((Math.log(df) - logBeta(df / 2, 0.5, Math.log(2) + Math.min(logBelow, logAbove))) / 2),
                logBelow - logAbove);
    }

    /** Returns the log of a beta's quantile if its cdf there is x^alpha / (alpha B(alpha, beta)), or else NaN. */
    private static double logBeta(double alpha, double beta, double logBelow) {
        double log = (logBelow + Math.log(alpha) + LogBeta.value(alpha, beta)) / alpha;
        return log + Math.log1p(beta) < NEGLIGIBLE ? log : Double.NaN;
    }
}
