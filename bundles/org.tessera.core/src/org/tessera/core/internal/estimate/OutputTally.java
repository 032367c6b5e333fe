package org.tessera.core.internal.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

/** Accumulates one output over replicates, and estimates its mean and sd, and its difference from a base. */
final class OutputTally {
    /** Controls are said to harm a mean whose spread they raise by this factor, over enough replicates. */
    private static final double HARM = 1.2;

    private static final int FEWEST_TO_COMPARE = 16;

    private final String name;
    private final Model.Kind kind;
    private final Layout layout;
    private final Pool pool;
    private final QuantileTally quantiles;
    private final Optional<Reweighting> reweighting;

    /** With any control variates, unlike {@link #plainMeans}. */
    private final Moments means = new Moments();

    private final Moments plainMeans = new Moments();
    private final Moments differences = new Moments();
    private final Moments deviations = new Moments();
    private final Moments sds = new Moments();
    private final List<Checkpoint> checkpoints = new ArrayList<>();
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private boolean event = true;
    private int replicates;

    /** Whether the mean had an interval in the latest result. */
    private boolean vouched;

    OutputTally(String name, Model.Kind kind, Layout layout, double[] keptWeights) {
        this.kind = kind;
        this.name = name;
        this.layout = layout;
        pool = new Pool(layout, keptWeights);
        quantiles = new QuantileTally(name, kind, layout);
        reweighting = layout.reweighted() && kind != Model.Kind.CONSTANT
                ? Optional.of(new Reweighting(name, pool))
                : Optional.empty();
    }

    /** Adds a replicate, with the base's mean in the same one. */
    void add(Summary.Output output, Weights weights, double baseMean) {
        Spread spread = output.spread();
        replicates++;
        means.add(output.mean());
        plainMeans.add(spread.mean());
        differences.add(output.mean() - baseMean);
        deviations.add(spread.deviation());
        sds.add(corrected(spread.deviation(), weights.squares()));
        reweighting.ifPresent(present -> present.add(spread.mean(), weights));
        min = Math.min(min, spread.min());
        max = Math.max(max, spread.max());
        event &= spread.event();
        quantiles.add(output.quantiles());
        pool.add(output);
        if (replicates > 1
                && (checkpoints.isEmpty()
                        || replicates >= 1.4 * checkpoints.getLast().replicates())) {
            checkpoints.add(checkpoint());
        }
    }

    private Checkpoint checkpoint() {
        return new Checkpoint(replicates, means.spread(summed()) / Math.sqrt(replicates));
    }

    /** Likelihood ratios can make a true mean far smaller than the rounding of its values. */
    private double summed() {
        return layout.reweighted() ? 0 : max - min;
    }

    /** With equal weights this divides by n - 1, and one point has no sd. */
    private double corrected(double deviation, double squaredWeights) {
        return layout.reweighted()
                ? deviation
                : squaredWeights < 1 ? deviation / Math.sqrt(1 - squaredWeights) : Double.NaN;
    }

    List<Window> openWindows(double squaredWeights) {
        return pool.openWindows(squaredWeights);
    }

    /**
     * Estimates from the replicates so far.
     *
     * @param weights the squares of the pooled weights, and the largest weight within a replicate
     * @param intervals null if the run can have none
     * @param base in a scenario, the same output of the base, whose result must be taken first
     */
    OutputResult result(
            Weights weights,
            @Nullable Intervals intervals,
            boolean profiled,
            Optional<OutputTally> base,
            Map<String, Double> controls,
            Set<String> warnings) {
        double mean = means.mean();
        double deviation =
                Math.hypot(deviations.rootMeanSquareAbout(0), plainMeans.rootMeanSquareAbout(plainMeans.mean()));
        double sd = reweighting.isPresent()
                ? reweighting.get().pooledSd(deviation, plainMeans.mean())
                : corrected(deviation, weights.squares());
        double spreadOfMeans = means.spread(summed());
        Pair found = intervals(mean, sd, weights, intervals, warnings);
        Interval ofMean = found.ofMean;
        if (replicates >= FEWEST_TO_COMPARE
                && spreadOfMeans > HARM * plainMeans.sd()
                && plainMeans.spread(summed()) > 0) {
            warnings.add(
                    "The controls made the mean of " + name + " noisier under this method; it is better without them.");
        }
        vouched = ofMean.exists();
        double gain = sd / spreadOfMeans;
        Interval bounds = event ? Interval.UNIT : Interval.ALL;
        Pool.Reader pooled = pool.reader();
        return new OutputResult(
                name,
                ofMean.within(bounds.hull(Interval.around(mean, 0)))
                        .estimate(mean, means, summed(), gain * gain / layout.size()),
                found.ofSd.within(Interval.POSITIVE).estimate(sd, sds, summed(), Double.NaN),
                quantiles.result(
                        pooled, 1 / (weights.squares() * replicates), reweighting, bounds, intervals, warnings),
                base.map(other -> difference(other, weights, vouched && other.vouched ? intervals : null)),
                controls,
                profiled && (reweighting.isEmpty() || reweighting.get().showsAll(intervals))
                        ? pooled.profile()
                        : Profile.NONE,
                replicates == 1
                        ? List.of()
                        : Stream.concat(checkpoints.stream(), Stream.of(checkpoint()))
                                .distinct()
                                .toList());
    }

    private record Pair(Interval ofMean, Interval ofSd) {}

    /** Returns the intervals of the mean and the sd, widened or withheld where the replicates cannot be trusted. */
    private Pair intervals(
            double mean, double sd, Weights weights, @Nullable Intervals intervals, Set<String> warnings) {
        Interval ofMean = intervals == null ? Interval.NONE : intervals.forMean(means);
        Interval ofSd = intervals == null ? Interval.NONE : intervals.bySectioning(sd, sds);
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

    /** Returns how far one point can move the output, as far as is known. */
    private double step() {
        return kind == Model.Kind.EVENT ? 1 : max - min;
    }

    /** Estimates the mean less the base's from the replicates' own differences, in which their common noise cancels. */
    private Estimate difference(OutputTally base, Weights weights, @Nullable Intervals intervals) {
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
