package org.tessera.core.distribution;

import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.FoldedNormalDistribution;

/**
 * A continuous distribution of Commons Statistics.
 *
 * @param searched whether the library finds its quantiles by a root search
 */
record Continuous(ContinuousDistribution source, boolean searched) implements Distribution {
    static Continuous closedForm(ContinuousDistribution source) {
        return new Continuous(source, false);
    }

    static Continuous searched(ContinuousDistribution source) {
        return new Continuous(source, true);
    }

    @Override
    public double quantile(double p) {
        // The folded normal's cdf cancels near 0, where its density is flat.
        if (source instanceof FoldedNormalDistribution folded && p / source.density(0) < 1e-6 * folded.getSigma()) {
            return p / source.density(0);
        }
        return source.inverseCumulativeProbability(p);
    }

    @Override
    public double upperQuantile(double q) {
        return source.inverseSurvivalProbability(q);
    }

    @Override
    public double cdf(double x) {
        return source.cumulativeProbability(x);
    }

    @Override
    public double survival(double x) {
        return source.survivalProbability(x);
    }

    @Override
    public double logDensity(double x) {
        return source.logDensity(x);
    }

    @Override
    public double density(double x) {
        return source.density(x);
    }

    @Override
    public double mean() {
        return source.getMean();
    }

    @Override
    public Inversion inversion() {
        return PolynomialTable.of(this, this::solve);
    }

    /** Newton's method from the table's own guess mostly takes one step, where the library's search takes dozens. */
    double solve(boolean upper, double tail, double guess) {
        double x = searched ? guess : Double.NaN;
        for (int step = 0; step < 4 && x > source.getSupportLowerBound() && x < source.getSupportUpperBound(); step++) {
            double excess = upper ? tail - source.survivalProbability(x) : source.cumulativeProbability(x) - tail;
            double density = source.density(x);
            if (!(density > 0 && Double.isFinite(density))) {
                break;
            }
            double next = x - excess / density;
            // Convergence is quadratic, so this step leaves about 1e-16 of the tail.
            if (Math.abs(excess) <= 1e-8 * tail || next == x) {
                return next;
            }
            x = next;
        }
        return upper ? upperQuantile(tail) : quantile(tail);
    }
}
