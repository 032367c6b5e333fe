package org.tessera.core.internal.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tessera.core.call.Numerals;
import org.tessera.core.internal.order.Window;
import org.tessera.core.model.Model;
import org.tessera.core.result.Checkpoint;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.OutputResult;
import org.tessera.core.result.Profile;
import org.tessera.core.result.Quantile;

/** Accumulates one output over replicates, and estimates its mean, sd and quantiles. */
final class OutputTally {
    /** The outermost midpoint has half a point beyond it; the rest allows for rounding in 1 - p. */
    private static final double REACH = 0.5 - 1e-7;

    private final String name;
    private final Model.Kind kind;
    private final int size;
    private final double[] levels;
    private final Pool pool;
    private final Moments means = new Moments();
    private final Moments deviations = new Moments();
    private final Moments sds = new Moments();
    private final List<Moments> quantiles;
    private final List<Checkpoint> checkpoints = new ArrayList<>();

    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private boolean event = true;
    private int replicates;

    OutputTally(String name, Model.Kind kind, int size, double[] levels, Pool pool) {
        this.kind = kind;
        this.name = name;
        this.size = size;
        this.levels = levels;
        this.pool = pool;
        quantiles = Stream.generate(Moments::new).limit(levels.length).toList();
    }

    void add(Summary.Output output, Weights weights) {
        Spread spread = output.spread();
        replicates++;
        means.add(spread.mean());
        deviations.add(spread.deviation());
        sds.add(corrected(spread.deviation(), weights.squares()));
        min = Math.min(min, spread.min());
        max = Math.max(max, spread.max());
        event &= spread.event();
        for (int q = 0; q < levels.length; q++) {
            quantiles.get(q).add(output.quantiles()[q]);
        }
        pool.add(output);
        if (replicates > 1
                && (checkpoints.isEmpty()
                        || replicates >= 1.4 * checkpoints.getLast().replicates())) {
            checkpoints.add(checkpoint());
        }
    }

    private Checkpoint checkpoint() {
        return new Checkpoint(replicates, spreadOf(means, max - min) / Math.sqrt(replicates));
    }

    /** With equal weights this divides by n - 1, and one point has no sd. */
    private static double corrected(double deviation, double squaredWeights) {
        return squaredWeights < 1 ? deviation / Math.sqrt(1 - squaredWeights) : Double.NaN;
    }

    List<Window> openWindows(double squaredWeights) {
        return pool.openWindows(squaredWeights);
    }

    /**
     * Estimates from the replicates so far.
     *
     * @param weights the squares of the pooled weights, and the largest weight within a replicate
     * @param intervals null if the run can have none
     */
    OutputResult result(Weights weights, @Nullable Intervals intervals, boolean profiled, Set<String> warnings) {
        double mean = means.mean();
        double sd = corrected(
                Math.hypot(deviations.rootMeanSquareAbout(0), means.rootMeanSquareAbout(mean)), weights.squares());
        double spreadOfMeans = spreadOf(means, max - min);
        Interval ofMean = intervals == null ? Interval.NONE : intervals.forMean(means);
        Interval ofSd = intervals == null ? Interval.NONE : intervals.bySectioning(sd, sds);
        if (min == max && kind == Model.Kind.QUANTITY) {
            // Nothing bounds the size of a value that was never seen.
            ofMean = Interval.NONE;
            ofSd = Interval.NONE;
            warnings.add(sameThroughout() + " A rare other value could be of any size, "
                    + "so its mean and sd have no interval.");
        } else if (intervals != null && spreadOfMeans == 0 && kind != Model.Kind.CONSTANT) {
            // Agreement only shows that whatever would move a replicate by one point's worth is rare.
            double unseen = intervals.unseen(weights.largest());
            double step = kind == Model.Kind.EVENT ? 1 : max - min;
            double hidden = step * Math.sqrt(unseen);
            ofMean = ofMean.hull(Interval.around(mean, step * unseen));
            ofSd = ofSd.hull(
                    new Interval(Math.sqrt(Math.max(0, sd - hidden)) * Math.sqrt(sd + hidden), Math.hypot(sd, hidden)));
            warnings.add(agreement(unseen));
        } else if (min == max && kind == Model.Kind.EVENT) {
            warnings.add(sameThroughout() + " That does not make it certain.");
        }
        double gain = sd / spreadOfMeans;
        var estimates = new ArrayList<Quantile>();
        Pool.Reader pooled = pool.reader();
        for (int q = 0; q < levels.length; q++) {
            estimates.add(new Quantile(
                    levels[q], quantile(q, pooled, 1 / (weights.squares() * replicates), intervals, warnings)));
        }
        return new OutputResult(
                name,
                estimate(mean, event ? ofMean.within(0, 1) : ofMean, means.mean(), spreadOfMeans, gain * gain / size),
                estimate(
                        sd, ofSd.within(0, Double.POSITIVE_INFINITY), sds.mean(), spreadOf(sds, max - min), Double.NaN),
                estimates,
                profiled ? pooled.profile() : Profile.NONE,
                replicates == 1
                        ? List.of()
                        : Stream.concat(checkpoints.stream(), Stream.of(checkpoint()))
                                .distinct()
                                .toList());
    }

    /** Takes a replicate's effective size: the number of equal weights that would be as even as its own. */
    private Estimate quantile(
            int q, Pool.Reader pooled, double effectiveSize, @Nullable Intervals intervals, Set<String> warnings) {
        double p = levels[q];
        Moments own = quantiles.get(q);
        double value = pooled.pooled(q, p);
        Interval interval = Interval.NONE;
        if (Double.isNaN(value)) {
            value = pooled.pooledOrKept(q, p);
            warnings.add("The " + Numerals.plain(p) + " quantile of " + name
                    + " comes from the first replicates alone and has no interval, "
                    + "because the later ones disagree with them. Try another method.");
        } else if (Math.min(p, 1 - p) * effectiveSize < REACH && kind != Model.Kind.CONSTANT) {
            long effective = Math.round(effectiveSize);
            warnings.add("The " + Numerals.plain(p) + " quantile is beyond the reach of a "
                    + "replicate of " + size + " points"
                    + (effective == size ? "" : " that weigh like " + effective + " equal ones")
                    + ", so it has no interval. It needs " + Math.round(1 / Math.min(p, 1 - p)) + " points or more.");
        } else if (intervals != null) {
            // Woodruff's interval guards sectioning, which is too narrow when one stratified input drives the output.
            double margin = intervals.halfWidth(pooled.cdfSd(q, value));
            var woodruff = new Interval(pooled.pooledOrKept(q, p - margin), pooled.pooledOrKept(q, p + margin));
            interval = intervals.bySectioning(value, own).hull(woodruff);
        }
        return estimate(value, event ? interval.within(0, 1) : interval, own.mean(), spreadOf(own, 0), Double.NaN);
    }

    /** Adding 0 turns -0 into 0. */
    private static Estimate estimate(double value, Interval interval, double ownMean, double ownSd, double ratio) {
        return new Estimate(
                value + 0.0,
                interval.low() + 0.0,
                interval.high() + 0.0,
                ownMean + 0.0,
                ownSd,
                Double.isFinite(ratio) ? ratio : Double.NaN);
    }

    /**
     * Replicates that differ by rounding alone, as when they sum the same values in another order, agree.
     *
     * @param summed the size of the terms that the statistic sums
     */
    private static double spreadOf(Moments own, double summed) {
        double sd = own.sd();
        return sd <= Math.ulp(own.mean()) + 1e-14 * summed ? 0 : sd;
    }

    private String agreement(double unseen) {
        if (min < max) {
            return "Every replicate gave the same mean for " + name
                    + ". Its interval allows for a difference too rare to have been seen.";
        }
        return sameThroughout() + " The interval allows for a chance of up to 1 in "
                + Numerals.grouped(Math.round(1 / unseen)) + " that it is " + Numerals.plain(1 - min) + ".";
    }

    private String sameThroughout() {
        return "The output " + name + " was " + Numerals.plain(min) + " in all "
                + Numerals.grouped((long) replicates * size) + " evaluations.";
    }
}
