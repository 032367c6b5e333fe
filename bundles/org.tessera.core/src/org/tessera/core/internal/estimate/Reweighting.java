package org.tessera.core.internal.estimate;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.tessera.core.call.Numerals;
import org.tessera.core.internal.probe.Rounded;
import org.tessera.core.internal.probe.WideSample;

/**
 * What importance sampling changes in the estimates of one output. A proposal that suits one question can be useless
 * for another, and the replicates then agree on a wrong answer, so each estimate must show that enough points carry it.
 */
final class Reweighting {
    /** Effective points in the whole run, below which a mean or an sd gets no interval. */
    private static final double FEWEST_POINTS = 50;

    /** What lies unvisited widens an interval up to this many half-widths. Beyond that it is too roughly known. */
    private static final double MOST_UNVISITED = 2;

    private final String name;
    private final int output;
    private final Optional<WideSample> wideSample;
    private final int size;
    private final double evaluations;
    private final WeightedValues kept;
    private final int keptReplicates;
    private final Moments shortfalls;
    private final Moments shortfallsBySquare;

    Reweighting(Estimator.Subject subject, Totals totals, Pool pool) {
        name = subject.name();
        output = subject.output();
        wideSample = subject.findings().wideSample();
        size = pool.layout().size();
        evaluations = (double) size * pool.replicates();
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
                || missed(intervals) * kept.atHeaviest(influence) > interval.halfWidth()) {
            warnings.add("The proposals put too few points where they matter to the " + statistic + " of " + name
                    + ", so it may be far off and has no interval. Choose proposals that suit it, or another method.");
            return Interval.NONE;
        }
        return interval;
    }

    /** Tells whether each replicate has half a point's worth at or beyond a quantile, and nothing there was missed. */
    boolean reaches(double p, double value, @Nullable Intervals intervals) {
        DoubleUnaryOperator beyond = beyond(p, value);
        return kept.effectiveCount(beyond) >= Math.max(FEWEST_POINTS / 3, keptReplicates / 2.0)
                && (missed(intervals) == 0 || kept.atHeaviest(beyond) == 0);
    }

    /** Returns the part of the mean of a function that the wide sample finds where the proposals do not go. */
    private double unvisited(DoubleUnaryOperator function) {
        return wideSample
                .map(sample -> sample.unvisited(output, function, size * kept.largestTerm(function), evaluations))
                .orElse(0.0);
    }

    /** Returns the interval of the mean, widened or withheld for what lies where the proposals do not go. */
    Interval checkedMean(Interval interval, double mean, @Nullable Intervals intervals, Set<String> warnings) {
        if (!interval.exists()) {
            return interval;
        }
        double unvisited = unvisited(y -> y);
        if (Math.abs(unvisited) > MOST_UNVISITED * interval.halfWidth()) {
            warnings.add(missesRegion("mean", "adds roughly " + Rounded.text(unvisited, 1) + " to it"));
            return Interval.NONE;
        }
        if (missed(intervals) >= 0.01
                && wideSample.filter(sample -> sample.reaches(output, y -> y)).isEmpty()) {
            warnings.add("The proposals seldom or never reach where about " + Math.round(100 * missed(intervals))
                    + "% of the probability lies. That is how they save work, but it could not be checked here, "
                    + "so the estimates hold only if what you ask about cannot happen there.");
        }
        return interval.widened(mean, 2 * Math.max(0, -unvisited), 2 * Math.max(0, unvisited));
    }

    /** Returns the interval of the sd, widened or withheld likewise. */
    Interval checkedSd(Interval interval, double mean, double sd, Set<String> warnings) {
        if (!interval.exists() || !(sd > 0)) {
            return interval;
        }
        double share = unvisited(y -> (y - mean) / sd * ((y - mean) / sd));
        if (sd * (Math.sqrt(1 + share) - 1) > MOST_UNVISITED * interval.halfWidth()) {
            warnings.add(missesRegion("sd", "would raise it to roughly " + Rounded.text(sd * Math.sqrt(1 + share), 2)));
            return Interval.NONE;
        }
        return interval.widenedInVariance(sd, 0, 2 * share);
    }

    /**
     * Returns the interval of a quantile, unless the proposals miss too much of the tail beyond it.
     *
     * @param margin the half-width of the interval of that tail's probability
     */
    Interval checkedQuantile(Interval interval, double p, double value, double margin, Set<String> warnings) {
        double unvisited = unvisited(beyond(p, value));
        if (unvisited <= margin / 2) {
            return interval;
        }
        warnings.add(missesRegion(
                Numerals.plain(p) + " quantile",
                "adds a chance of roughly " + Rounded.text(unvisited, 1) + " beyond it"));
        return Interval.NONE;
    }

    private String missesRegion(String statistic, String effect) {
        return "The proposals miss a region that matters to the " + statistic + " of " + name
                + ": a wider sample shows that it " + effect + ". So that estimate is off, and has no interval. "
                + "Widen the proposals, or make each a mixture with a part for every region.";
    }

    private static DoubleUnaryOperator beyond(double p, double value) {
        return y -> (p > 0.5 ? y >= value : y <= value) ? 1 : 0;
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
