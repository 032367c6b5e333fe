package org.tessera.core.internal.statistic;

import java.util.ArrayList;
import java.util.List;
import org.tessera.core.internal.summary.Moments;
import org.tessera.core.result.Estimate;

/** Estimates the ratio of two means from a pair of values in each replicate, by the delta method. */
public final class RatioOfMeans {
    private final List<double[]> pairs = new ArrayList<>();

    /** Adds a replicate. */
    public void add(double numerator, double denominator) {
        pairs.add(new double[] {numerator, denominator});
    }

    /**
     * Returns the estimate, kept within the bounds of the true ratio; none if the denominator is 0.
     *
     * @param hidden a further error that the replicates cannot show; NaN if nothing bounds it
     */
    public Estimate estimate(double confidence, double hidden, double min, double max) {
        double denominator =
                pairs.stream().mapToDouble(pair -> pair[1]).average().orElse(0);
        double ratio = pairs.stream().mapToDouble(pair -> pair[0]).average().orElse(0) / denominator;
        if (!Double.isFinite(ratio)) {
            return Estimate.NONE;
        }
        var linear = new Moments();
        pairs.forEach(pair -> linear.add(ratio + (pair[0] - ratio * pair[1]) / denominator));
        Interval interval =
                pairs.size() == 1 ? Interval.NONE : new IntervalRules(pairs.size(), confidence).forMean(linear);
        return interval.hull(Interval.around(ratio, 0))
                .widened(ratio, hidden, hidden)
                .within(new Interval(min, max))
                .estimate(Math.clamp(ratio, min, max), linear, 0, Double.NaN);
    }
}
