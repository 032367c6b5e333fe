package org.tessera.core.internal.estimate;

import org.apache.commons.statistics.distribution.TDistribution;

/** The interval rules for a number of replicates and a confidence level. */
final class Intervals {
    private static final int LARGE = 256;

    private final double replicates;
    private final double tail;
    private final double t;

    /** Takes two replicates or more. */
    Intervals(int replicates, double confidence) {
        this.replicates = replicates;
        tail = (1 - confidence) / 2;
        t = TDistribution.of(replicates - 1).inverseSurvivalProbability(tail);
    }

    /** Returns Student's half-width for the mean of replicates with this sd. */
    double halfWidth(double sd) {
        return t * sd / Math.sqrt(replicates);
    }

    /** Replicate means are skewed when an input is unbounded, so Hall's correction may push either end out. */
    Interval forMean(Moments means) {
        return Interval.around(means.mean(), halfWidth(means.sd())).hull(new Interval(hall(means, t), hall(means, -t)));
    }

    /** Hall (1992), with (c - 1) / g written as a / (c^2 + c + 1), which holds at a skewness of 0 too. */
    private double hall(Moments means, double x) {
        double g = means.skewness();
        double a = x / Math.sqrt(replicates) - g / (6 * replicates);
        double c = Math.cbrt(1 + g * a);
        return means.mean() - 3 * means.sd() * a / (c * c + c + 1);
    }

    /**
     * Takes the roots of the interval for the mean of the replicates' variances, moved to the pooled one. Sectioning is
     * added for small replicates, whose means' spread counts too; with large ones it would only add their bias.
     */
    Interval forSd(double pooled, Moments sds, Moments variances, Weights weights) {
        Interval squares = forMean(variances);
        double shift = pooled * pooled - variances.mean();
        // Dividing by N - 1 is right for independent points, and by N for perfectly spread ones.
        double low = (squares.low() + shift) * (1 - weights.squares());
        var roots = new Interval(Math.sqrt(Math.max(0, low)), Math.sqrt(squares.high() + shift));
        // The squares may have overflowed or vanished.
        if (!(Double.isFinite(roots.low() + roots.high()) && pooled > 1e-140)) {
            return bySectioning(pooled, sds);
        }
        boolean large = weights.squares() * replicates <= 1.0 / LARGE && !weights.reweighted();
        return roots.hull(large ? Interval.around(pooled, 0) : bySectioning(pooled, sds));
    }

    /** Turns a {@link Tail#allowance} into an error. The factor is empirical: the coverage study bears it out. */
    double ofTail(double allowance) {
        return 1.75 * t * allowance;
    }

    /** Sectioning: the replicates' own estimates are measured from the pooled one, so their bias counts too. */
    Interval bySectioning(double pooled, Moments estimates) {
        return Interval.around(
                pooled, halfWidth(estimates.rootMeanSquareAbout(pooled) * Math.sqrt(replicates / (replicates - 1))));
    }

    /**
     * Bounds the probability of a region that no point hit, by Clopper and Pearson's rule. Unequal weights count as
     * that many points of the largest weight.
     */
    double unseen(double largestWeight) {
        return -Math.expm1(Math.log(tail) * largestWeight / replicates);
    }
}
