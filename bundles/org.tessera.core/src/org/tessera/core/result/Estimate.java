package org.tessera.core.result;

/**
 * One statistic of one output. A field that does not apply is NaN.
 *
 * @param estimate from all replicates pooled
 * @param low the lower end of its confidence interval
 * @param high the upper end
 * @param replicateMean the mean of the replicates' own estimates
 * @param replicateSd their standard deviation
 * @param varianceRatio how many evaluations of simple random sampling one evaluation is worth
 */
public record Estimate(
        double estimate, double low, double high, double replicateMean, double replicateSd, double varianceRatio) {
    /** No estimate. */
    public static final Estimate NONE =
            new Estimate(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** Tells whether there is a confidence interval. */
    public boolean hasInterval() {
        return !Double.isNaN(low);
    }

    /**
     * Keeps the present ratio if either side has no spread to compare.
     *
     * @param leastSd what to take for the replicates' sd if it is less
     */
    Estimate against(Estimate baseline, double sizeRatio, double leastSd) {
        double sdRatio = baseline.replicateSd / (replicateSd == 0 ? 0 : Math.max(replicateSd, leastSd));
        double ratio = sdRatio * sdRatio * sizeRatio;
        return ratio > 0 && Double.isFinite(ratio)
                ? new Estimate(estimate, low, high, replicateMean, replicateSd, ratio)
                : this;
    }
}
