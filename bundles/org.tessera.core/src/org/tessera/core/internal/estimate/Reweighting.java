package org.tessera.core.internal.estimate;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What importance sampling changes in the estimates of one output. A proposal that suits one question can be useless
 * for another, and the replicates then agree on a wrong answer, so each estimate must show that enough points carry it.
 */
final class Reweighting {
    /** Effective points in the whole run, below which a mean or an sd gets no interval. */
    private static final double FEWEST_POINTS = 50;

    private final String name;
    private final WeightedValues kept;
    private final int keptReplicates;
    private final Moments shortfalls;
    private final Moments shortfallsBySquare;

    Reweighting(String name, Totals totals, Pool pool) {
        this.name = name;
        kept = pool.keptValues();
        keptReplicates = pool.kept();
        shortfalls = totals.moments(Totals.Column.SHORTFALL);
        shortfallsBySquare = totals.moments(Totals.Column.SHORTFALL_BY_SQUARE);
    }

    /** Corrects a deviation that was pooled as if every replicate's weights summed to 1. */
    double pooledSd(double deviation, double mean) {
        double excess = shortfallsBySquare.mean() - mean * mean * shortfalls.mean();
        return Double.isFinite(deviation * deviation + excess)
                ? Math.sqrt(Math.max(0, deviation * deviation + excess))
                : deviation;
    }

    /** Returns the probability that the proposals have clearly left out: what the weights lack of 1, beyond chance. */
    private double missed(@Nullable Intervals intervals) {
        return intervals != null && shortfalls.mean() > 2 * intervals.halfWidth(shortfalls.sd())
                ? shortfalls.mean()
                : 0;
    }

    /**
     * Returns the interval of a statistic, unless too few points carry it or what was missed could move it outside.
     * What was missed is taken to be like the heaviest points, which lie nearest to it.
     *
     * @param influence how much probability at a value would add to the statistic
     */
    Interval vouchedFor(
            Interval interval,
            String statistic,
            DoubleUnaryOperator influence,
            @Nullable Intervals intervals,
            Set<String> warnings) {
        double points = kept.effectiveCount(influence);
        if (points > 0 && points < FEWEST_POINTS
                || missed(intervals) * kept.atHeaviest(influence) > (interval.high() - interval.low()) / 2) {
            warnings.add("The proposals put too few points where they matter to the " + statistic + " of " + name
                    + ", so it may be far off and has no interval. Choose proposals that suit it, or another method.");
            return Interval.NONE;
        }
        return interval;
    }

    /** Tells whether each replicate has half a point's worth at or beyond a quantile, and nothing there was missed. */
    boolean reaches(double p, double value, @Nullable Intervals intervals) {
        DoubleUnaryOperator beyond = y -> (p > 0.5 ? y >= value : y <= value) ? 1 : 0;
        return kept.effectiveCount(beyond) >= Math.max(FEWEST_POINTS / 3, keptReplicates / 2.0)
                && (missed(intervals) == 0 || kept.atHeaviest(beyond) == 0);
    }

    /** Says how much the proposals left out, if that is much. */
    Optional<String> unvisited(@Nullable Intervals intervals) {
        return missed(intervals) < 0.01
                ? Optional.empty()
                : Optional.of("The proposals seldom or never reach where about " + Math.round(100 * missed(intervals))
                        + "% of the probability lies. That is how they save work, "
                        + "but the estimates hold only if what you ask about cannot happen there.");
    }

    String unreached(List<String> levels) {
        return "The proposals put too few points near the " + String.join(", ", levels) + " quantile"
                + (levels.size() > 1 ? "s" : "") + " of " + name
                + " for an estimate. Ask for quantiles in the tail that they aim at, or for none.";
    }

    /** Tells whether the weights are even enough to show the whole distribution. */
    boolean showsAll(@Nullable Intervals intervals) {
        return missed(intervals) < 0.01 && kept.effectiveCount(y -> 1) >= 10 * FEWEST_POINTS;
    }
}
