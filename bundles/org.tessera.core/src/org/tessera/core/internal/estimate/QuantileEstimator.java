package org.tessera.core.internal.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tessera.core.call.Numerals;
import org.tessera.core.model.Model;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.Quantile;

/** Estimates one output's quantiles. */
final class QuantileEstimator {
    /** The outermost midpoint has half a point beyond it; the rest allows for rounding in 1 - p. */
    private static final double REACH = 0.5 - 1e-7;

    private final String name;
    private final Model.Kind kind;
    private final Layout layout;
    private final List<Moments> own;
    private final double unseen;

    /** Takes the probability that may lie unseen beyond a jump, which is 0 if the output has none. */
    QuantileEstimator(String name, Model.Kind kind, Layout layout, Totals totals, double unseen) {
        this.unseen = unseen;
        this.name = name;
        this.kind = kind;
        this.layout = layout;
        own = IntStream.range(0, layout.levels().length)
                .mapToObj(totals::quantile)
                .toList();
    }

    /**
     * Estimates from the replicates so far.
     *
     * @param effectiveSize the number of equal weights that would be as even as a replicate's own
     * @param bounds what the output cannot leave
     */
    List<Quantile> result(
            Pool.Reader pooled,
            double effectiveSize,
            Optional<Reweighting> reweighting,
            Interval bounds,
            @Nullable Intervals intervals,
            Set<String> warnings) {
        var estimates = new ArrayList<Quantile>();
        var unreached = new ArrayList<String>();
        for (int q = 0; q < own.size(); q++) {
            double p = layout.levels()[q];
            double value = pooled.pooledOrKept(q, p);
            Interval interval = Interval.NONE;
            if (reweighting.isPresent() && !reweighting.get().reaches(p, value, intervals)) {
                unreached.add(Numerals.plain(p));
                estimates.add(new Quantile(p, Estimate.NONE));
                continue;
            }
            if (Double.isNaN(pooled.pooled(q, p))) {
                warnings.add("The " + Numerals.plain(p) + " quantile of " + name
                        + " comes from the first replicates alone and has no interval, "
                        + "because the later ones disagree with them. Try another method.");
            } else if (reweighting.isEmpty()
                    && Math.min(p, 1 - p) * effectiveSize < REACH
                    && kind != Model.Kind.CONSTANT) {
                warnings.add(beyondReach(p, Math.round(effectiveSize)));
            } else if (intervals != null) {
                double spread = pooled.cdfSd(q, value);
                // At an atom the cdf is the mean of an event, whose count may be the same in every replicate.
                double margin = Math.hypot(intervals.halfWidth(spread), unseen);
                interval = new Interval(pooled.pooledOrKept(q, p - margin), pooled.pooledOrKept(q, p + margin));
                Optional<Interval> steps = pooled.steps(q, margin);
                if (steps.isPresent()) {
                    interval = steps.get();
                } else if (spread * effectiveSize < 1 || reweighting.isPresent() || !pooled.exact()) {
                    // Woodruff's spread is rough if the replicates differ by about one point, or only the first are in
                    // it.
                    interval = interval.hull(intervals.bySectioning(value, own.get(q)));
                }
                if (reweighting.isPresent()) {
                    interval = reweighting.get().checkedQuantile(interval, p, value, margin, warnings);
                }
            }
            estimates.add(new Quantile(p, interval.within(bounds).estimate(value, own.get(q), 0, Double.NaN)));
        }
        if (!unreached.isEmpty()) {
            warnings.add(reweighting.orElseThrow().unreached(unreached));
        }
        return estimates;
    }

    private String beyondReach(double p, long effective) {
        return "The " + Numerals.plain(p) + " quantile is beyond the reach of a replicate of " + layout.size()
                + " points"
                + (effective == layout.size() ? "" : " that weigh like " + effective + " equal ones")
                + ", so it has no interval. It needs " + Math.round(1 / Math.min(p, 1 - p)) + " points or more.";
    }
}
