package org.tessera.core.internal.estimate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.tessera.core.call.Numerals;
import org.tessera.core.internal.probe.Findings;
import org.tessera.core.internal.probe.Jump;
import org.tessera.core.model.Model;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.OutputResult;
import org.tessera.core.result.Profile;

/** Estimates one output from the replicates of a tally, and is good until that takes another. */
public final class Estimator {
    /** Controls are said to harm a mean whose spread they raise by this factor, over enough replicates. */
    private static final double HARM = 1.2;

    private static final int FEWEST_TO_COMPARE = 16;

    /** An output, by its place among those of a model, with what was known of that model before the run. */
    record Subject(String name, Model.Kind kind, Findings findings, int output) {
        Findings.Output found() {
            return findings.outputs().get(output);
        }
    }

    private final Subject subject;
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

    private Jumps unmeasuredJumps = new Jumps(List.of(), 0);
    private double evaluationsWanted;

    /**
     * Takes what was tallied.
     *
     * @param weights the squares of the pooled weights, and the largest weight within a replicate
     * @param rules null if the run can have no intervals
     */
    Estimator(Subject subject, Totals totals, Pool pool, Weights weights, @Nullable Intervals rules) {
        this.subject = subject;
        kind = subject.kind();
        name = subject.name();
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
                ? Optional.of(new Reweighting(subject, totals, pool))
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
        unmeasuredJumps = unmeasuredJumps(outline.gap(), mean);
        Jumps jumps = measured(subject.found().jumps());
        var tails = new TailAllowance(subject, outline.tails(), pool, intervals);
        Pair shown = fromReplicates(sd);
        Pair found = new Pair(tails.widenMean(shown.ofMean, mean), tails.widenSd(shown.ofSd, mean, sd));
        if (min < max) {
            found = widened(widened(found, jumps, mean, sd), unmeasuredJumps, mean, sd);
        }
        found = guarded(found, mean, sd, warnings);
        found = checked(found, mean, sd, warnings);
        tails.warning().ifPresent(warnings::add);
        rareOutcome(jumps, shown, sd).ifPresent(rare -> {
            warnings.add(rare.warning());
            evaluationsWanted = rare.evaluationsWanted();
        });
        Interval ofMean = found.ofMean;
        if (replicates >= FEWEST_TO_COMPARE
                && spreadOfMeans > HARM * plainMeans.sd()
                && plainMeans.spread(summed()) > 0) {
            warnings.add(
                    "The controls made the mean of " + name + " noisier under this method; it is better without them.");
        }
        vouched = ofMean.exists();
        double gain = sd / (spreadOfMeans == 0 ? 0 : Math.max(spreadOfMeans, leastSpread(jumps)));
        Interval bounds = totals.event() ? Interval.UNIT : Interval.ALL;
        return new OutputResult(
                name,
                ofMean.within(bounds.hull(Interval.around(mean, 0)))
                        .estimate(mean, means, summed(), gain * gain / layout.size()),
                found.ofSd.within(Interval.POSITIVE).estimate(sd, sds, summed(), Double.NaN),
                new QuantileEstimator(name, kind, layout, totals, unseenInCdf(jumps))
                        .result(pooled, 1 / (weights.squares() * replicates), reweighting, bounds, intervals, warnings),
                base.map(other -> difference(other, vouched && other.vouched ? intervals : null)),
                controls,
                reweighting.isEmpty() || reweighting.get().showsAll(intervals) ? outline.profile() : Profile.NONE,
                totals.checkpoints(summed()));
    }

    private record Pair(Interval ofMean, Interval ofSd) {}

    /** Returns how many evaluations would draw the inputs' rare values often enough, once the result is taken. */
    public double evaluationsWanted() {
        return evaluationsWanted;
    }

    /** Replicates that all met a jump equally often would claim a false gain, so count as if one had differed. */
    private double leastSpread(Jumps jumps) {
        return rules == null || layout.reweighted()
                ? 0
                : Math.min(max - min, jumps.ofMean() / jumps.unseen()) * weights.largest() / Math.sqrt(replicates);
    }

    private Pair fromReplicates(double sd) {
        Intervals intervals = rules;
        return intervals == null
                ? new Pair(Interval.NONE, Interval.NONE)
                : new Pair(
                        intervals.forMean(means),
                        intervals.forSd(sd, sds, totals.moments(Totals.Column.VARIANCE), weights));
    }

    private double unseen(double weight) {
        Intervals intervals = rules;
        return intervals == null ? 0 : intervals.unseen(weight);
    }

    /** Under proposals a probe measures the jumps of value times likelihood ratio. */
    private Jumps measured(List<Jump> jumps) {
        return new Jumps(jumps, unseen(layout.reweighted() ? 1.0 / layout.size() : weights.largest()));
    }

    /** Returns a bound on the jumps that no probe has measured. */
    private Jumps unmeasuredJumps(double gap, double mean) {
        double size = subject.findings().unmeasured() == Findings.Unmeasured.BY_RANGE ? max - min : gap;
        // An event has a jump for sure. Under proposals it has a guard of its own.
        if (totals.event()) {
            size = layout.reweighted() || !subject.found().jumps().isEmpty() ? 0 : 1;
        }
        return size > 0 && kind != Model.Kind.CONSTANT
                ? new Jumps(
                        List.of(Jump.unexplained(size, Math.max(max - mean, mean - min))),
                        unseen(layout.reweighted() ? pool.keptValues().heaviestHit() : weights.largest()))
                : new Jumps(List.of(), 0);
    }

    private double unseenInCdf(Jumps measured) {
        return layout.reweighted()
                        || measured.all().isEmpty() && unmeasuredJumps.all().isEmpty()
                ? 0
                : unseen(weights.largest());
    }

    private static Pair widened(Pair found, Jumps jumps, double mean, double sd) {
        return new Pair(
                found.ofMean.widened(mean, jumps.ofMean(), jumps.ofMean()),
                found.ofSd.widenedInVariance(sd, jumps.ofVariance(sd), jumps.ofVariance(sd)));
    }

    private Optional<RareOutcome> rareOutcome(Jumps jumps, Pair shown, double sd) {
        if (rules == null || kind == Model.Kind.CONSTANT) {
            return Optional.empty();
        }
        long evaluations = (long) replicates * layout.size();
        // An event that never happened has a warning already, and a likelihood ratio makes a jump unlike the range.
        double range = layout.reweighted() || kind == Model.Kind.EVENT ? Double.POSITIVE_INFINITY : max - min;
        return RareOutcome.among(
                        jumps,
                        name,
                        evaluations,
                        range,
                        rare -> rare.ofMean() > RareOutcome.MATERIAL * shown.ofMean.halfWidth()
                                || sd * rare.ofVariance(sd) / 2 > RareOutcome.MATERIAL * shown.ofSd.halfWidth())
                .or(() -> RareOutcome.among(subject.findings(), evaluations));
    }

    /** Widens or withholds the intervals where the replicates agree too well to be trusted. */
    private Pair guarded(Pair shown, double mean, double sd, Set<String> warnings) {
        Intervals intervals = rules;
        Interval ofMean = shown.ofMean;
        Interval ofSd = shown.ofSd;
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
        return new Pair(ofMean, ofSd);
    }

    /** Under proposals, checks the intervals against a sample that is wider than they are. */
    private Pair checked(Pair found, double mean, double sd, Set<String> warnings) {
        if (reweighting.isEmpty()) {
            return found;
        }
        Interval ofMean = reweighting.get().checkedMean(found.ofMean, mean, rules, warnings);
        return new Pair(
                ofMean, ofMean.exists() ? reweighting.get().checkedSd(found.ofSd, mean, sd, warnings) : Interval.NONE);
    }

    /** Returns how far one point can move the output, as far as is known. */
    private double step() {
        return kind == Model.Kind.EVENT ? 1 : max - min;
    }

    /** Estimates the mean less the base's from the replicates' own differences, in which their common noise cancels. */
    private Estimate difference(Estimator base, @Nullable Intervals intervals) {
        Moments differences = totals.moments(Totals.Column.DIFFERENCE);
        double summed = Math.max(summed(), base.summed()) + Math.abs(means.mean());
        Interval interval = intervals == null
                ? Interval.NONE
                : TailAllowance.widenMean(
                        intervals.forMean(differences),
                        differences.mean(),
                        pool.tailsOfDifference(base.pool),
                        pool,
                        intervals);
        double hidden = Math.max(
                measured(subject.found().differenceJumps()).ofMean(),
                Math.max(unmeasuredJumps.ofMean(), base.unmeasuredJumps.ofMean()));
        interval = interval.widened(differences.mean(), hidden, hidden);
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
