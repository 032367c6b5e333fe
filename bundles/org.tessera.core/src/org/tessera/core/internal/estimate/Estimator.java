package org.tessera.core.internal.estimate;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.tessera.core.call.Numerals;
import org.tessera.core.model.Model;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.OutputResult;
import org.tessera.core.result.Profile;

/** Estimates one output from the replicates of a tally, and is good until that takes another. */
public final class Estimator {
    /** Controls are said to harm a mean whose spread they raise by this factor, over enough replicates. */
    private static final double HARM = 1.2;

    private static final int FEWEST_TO_COMPARE = 16;

    private final String name;
    private final Model.Kind kind;
    private final Layout layout;
    private final Pool pool;
    private final Totals totals;
    private final Weights weights;
    private final @Nullable Intervals rules;
    private final Optional<Reweighting> reweighting;
    private final Moments means;
    private final Moments plainMeans;
    private final Moments sds;
    private final double min;
    private final double max;
    private final int replicates;

    /** Whether the mean got an interval. */
    private boolean vouched;

    /**
     * Takes what was tallied.
     *
     * @param weights the squares of the pooled weights, and the largest weight within a replicate
     * @param rules null if the run can have no intervals
     */
    Estimator(String name, Model.Kind kind, Totals totals, Pool pool, Weights weights, @Nullable Intervals rules) {
        this.kind = kind;
        this.name = name;
        this.totals = totals;
        this.pool = pool;
        this.weights = weights;
        this.rules = rules;
        layout = pool.layout();
        replicates = pool.replicates();
        means = totals.moments(Totals.Column.MEAN);
        plainMeans = totals.moments(Totals.Column.PLAIN_MEAN);
        sds = totals.moments(Totals.Column.SD);
        min = totals.min();
        max = totals.max();
        reweighting = layout.reweighted() && kind != Model.Kind.CONSTANT
                ? Optional.of(new Reweighting(name, totals, pool))
                : Optional.empty();
    }

    /** Likelihood ratios can make a true mean far smaller than the rounding of its values. */
    private double summed() {
        return layout.reweighted() ? 0 : max - min;
    }

    /**
     * Returns the estimates, and adds to the warnings.
     *
     * @param base in a scenario, the same output of the base, whose result must be taken first
     * @param controls the coefficients of the control variates
     */
    public OutputResult result(Optional<Estimator> base, Map<String, Double> controls, Set<String> warnings) {
        Intervals intervals = rules;
        Moments deviations = totals.moments(Totals.Column.DEVIATION);
        double mean = means.mean();
        double deviation =
                Math.hypot(deviations.rootMeanSquareAbout(0), plainMeans.rootMeanSquareAbout(plainMeans.mean()));
        double sd = reweighting.isPresent()
                ? reweighting.get().pooledSd(deviation, plainMeans.mean())
                : weights.corrected(deviation);
        double spreadOfMeans = means.spread(summed());
        Pool.Reader pooled = pool.reader();
        Pool.Outline outline = pooled.outline();
        Pair found = withTails(intervals(mean, sd, intervals, warnings), mean, sd, outline.tails());
        OptionalDouble heavy = outline.tails().stream()
                .flatMapToDouble(tail -> tail.heavyIndex().stream())
                .min();
        heavy.ifPresent(index -> warnings.add(heavyTail(index)));
        Interval ofMean = found.ofMean;
        if (replicates >= FEWEST_TO_COMPARE
                && spreadOfMeans > HARM * plainMeans.sd()
                && plainMeans.spread(summed()) > 0) {
            warnings.add(
                    "The controls made the mean of " + name + " noisier under this method; it is better without them.");
        }
        vouched = ofMean.exists();
        double gain = sd / spreadOfMeans;
        Interval bounds = totals.event() ? Interval.UNIT : Interval.ALL;
        return new OutputResult(
                name,
                ofMean.within(bounds.hull(Interval.around(mean, 0)))
                        .estimate(mean, means, summed(), gain * gain / layout.size()),
                (heavy.isPresent() ? Interval.NONE : found.ofSd)
                        .within(Interval.POSITIVE)
                        .estimate(sd, sds, summed(), Double.NaN),
                new QuantileEstimator(name, kind, layout, totals)
                        .result(pooled, 1 / (weights.squares() * replicates), reweighting, bounds, intervals, warnings),
                base.map(other -> difference(other, vouched && other.vouched ? intervals : null)),
                controls,
                reweighting.isEmpty() || reweighting.get().showsAll(intervals) ? outline.profile() : Profile.NONE,
                totals.checkpoints(summed()));
    }

    private record Pair(Interval ofMean, Interval ofSd) {}

    /** Returns the intervals of the mean and the sd, widened or withheld where the replicates cannot be trusted. */
    private Pair intervals(double mean, double sd, @Nullable Intervals intervals, Set<String> warnings) {
        Interval ofMean = intervals == null ? Interval.NONE : intervals.forMean(means);
        Interval ofSd = intervals == null
                ? Interval.NONE
                : intervals.forSd(sd, sds, totals.moments(Totals.Column.VARIANCE), weights);
        if (min == max && kind == Model.Kind.QUANTITY) {
            // Nothing bounds the size of a value that was never seen.
            ofMean = Interval.NONE;
            ofSd = Interval.NONE;
            warnings.add(sameThroughout()
                    + " A rare other value could be of any size, so its mean and sd have no interval.");
        } else if (intervals != null
                && (means.spread(summed()) == 0 || plainMeans.spread(summed()) == 0)
                && kind != Model.Kind.CONSTANT) {
            // Agreement only shows that whatever would move a replicate by one point's worth is rare.
            double unseen = intervals.unseen(weights.largest());
            double hidden = step() * Math.sqrt(unseen);
            ofMean = ofMean.hull(Interval.around(mean, step() * unseen));
            ofSd = ofSd.hull(
                    new Interval(Math.sqrt(Math.max(0, sd - hidden)) * Math.sqrt(sd + hidden), Math.hypot(sd, hidden)));
            warnings.add(agreement(unseen));
            if (reweighting.isPresent() && min == max) {
                ofMean = Interval.NONE;
                ofSd = Interval.NONE;
            }
        } else if (min == max && kind == Model.Kind.EVENT) {
            warnings.add(sameThroughout() + " That does not make it certain.");
        }
        if (reweighting.isPresent() && intervals != null && totals.event()) {
            // Weights hide that all the replicates may have had the same number of hits.
            ofMean = ofMean.hull(
                    Interval.around(mean, intervals.unseen(pool.keptValues().heaviestHit())));
        }
        if (reweighting.isPresent()) {
            ofMean = reweighting.get().vouchedFor(ofMean, "mean", y -> y, intervals, warnings);
            ofSd = !ofMean.exists()
                    ? Interval.NONE
                    : reweighting
                            .get()
                            .vouchedFor(
                                    ofSd,
                                    "sd",
                                    y -> (y - mean) / Math.max(2 * sd, Double.MIN_NORMAL) * (y - mean),
                                    intervals,
                                    warnings);
        }
        if (reweighting.isPresent() && ofMean.exists()) {
            reweighting.get().unvisited(intervals).ifPresent(warnings::add);
        }
        return new Pair(ofMean, ofSd);
    }

    /** Stretches the intervals toward what the tails may hold beyond the values seen. */
    private Pair withTails(Pair found, double mean, double sd, List<Tail> tails) {
        Intervals intervals = rules;
        if (intervals == null || !(sd > 0)) {
            return found;
        }
        DoubleUnaryOperator square = y -> (y - mean) / sd * ((y - mean) / sd);
        // Under proposals the tails that count are those of each value's term, its weight included.
        boolean weighed = reweighting.isPresent();
        Interval ofMean = found.ofMean;
        for (Tail tail : weighed ? pool.keptValues().tails(y -> y, layout.size()) : tails) {
            double side = Math.signum(tail.end() - tail.median());
            double shift = intervals.withTail(
                    (side > 0 ? ofMean.high() : ofMean.low()) - mean,
                    tail.allowance(y -> side * (y - mean), layout.size(), replicates));
            ofMean = ofMean.hull(Interval.around(mean + side * shift, 0));
        }
        Interval ofSd = found.ofSd;
        for (Tail tail : weighed ? pool.keptValues().tails(square, layout.size()) : tails) {
            double squares = intervals.withTail(
                    ofSd.high() / sd * (ofSd.high() / sd) - 1,
                    tail.allowance(weighed ? term -> term : square, layout.size(), replicates));
            ofSd = ofSd.hull(Interval.around(sd * Math.sqrt(1 + squares), 0));
        }
        return new Pair(ofMean, ofSd);
    }

    private String heavyTail(double index) {
        return "The output " + name + " has a heavy tail, like x^-" + String.format(Locale.ROOT, "%.1f", index)
                + ". Its sd may be infinite and has no interval, and its mean settles so slowly, if at all, that its "
                + "interval may be too short. Use its quantiles, or bound the input that drives the tail.";
    }

    /** Returns how far one point can move the output, as far as is known. */
    private double step() {
        return kind == Model.Kind.EVENT ? 1 : max - min;
    }

    /** Estimates the mean less the base's from the replicates' own differences, in which their common noise cancels. */
    private Estimate difference(Estimator base, @Nullable Intervals intervals) {
        Moments differences = totals.moments(Totals.Column.DIFFERENCE);
        double summed = Math.max(summed(), base.summed()) + Math.abs(means.mean());
        Interval interval = intervals == null ? Interval.NONE : intervals.forMean(differences);
        if (intervals != null && differences.spread(summed) == 0 && !layout.reweighted()) {
            interval = interval.hull(Interval.around(
                    differences.mean(), Math.max(step(), base.step()) * intervals.unseen(weights.largest())));
        }
        return interval.estimate(differences.mean(), differences, summed, Double.NaN);
    }

    private String agreement(double unseen) {
        if (min < max) {
            return "Every replicate gave the same mean for " + name
                    + ". Its interval allows for a difference too rare to have been seen.";
        }
        return sameThroughout()
                + (reweighting.isPresent()
                        ? " Under proposals that bounds nothing, so it has no interval. Aim them at the event."
                        : " The interval allows for a chance of up to 1 in " + Numerals.grouped(Math.round(1 / unseen))
                                + " that it is " + Numerals.plain(1 - min) + ".");
    }

    private String sameThroughout() {
        return "The output " + name + " was " + Numerals.plain(min) + " in all "
                + Numerals.grouped((long) replicates * layout.size()) + " evaluations.";
    }
}
