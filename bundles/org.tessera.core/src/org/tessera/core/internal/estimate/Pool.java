package org.tessera.core.internal.estimate;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tessera.core.internal.order.Catch;
import org.tessera.core.internal.order.Gaps;
import org.tessera.core.internal.order.Profiles;
import org.tessera.core.internal.order.Ranking;
import org.tessera.core.internal.order.Window;
import org.tessera.core.internal.order.WindowTally;
import org.tessera.core.internal.order.Windows;
import org.tessera.core.result.Profile;

/**
 * The values of one output over all replicates, for pooled quantiles. The first replicates are kept whole; in a long
 * run they set a window about each quantile, and later replicates add only what falls in those.
 */
final class Pool {
    /** Standard errors on each side of a window: the pooled quantile leaves it about once in 1e9 runs. */
    private static final double MARGIN = 6;

    /** A long run takes the spread of the replicates' cdfs from at most this many, and at least the early ones. */
    private static final int MOST_CDFS = 256;

    /** An interval from up to this many replicates often reaches past its window, to the kept values. */
    private static final int FEW = 8;

    /** No run that ends has more evaluations. */
    private static final double MOST_VALUES = 1e12;

    private final Layout layout;
    private final int size;
    private final double[] levels;
    private final double[] values;
    private final double[] weights;
    private final boolean reweighted;
    private final boolean profiled;
    private final boolean seeksGaps;
    private final List<Catch> early = new ArrayList<>();
    private Windows windows = Windows.NONE;
    private WindowTally tally = new WindowTally(windows);
    private Optional<Outline> outlineOfKept = Optional.empty();
    private SoftReference<@Nullable Ranking> rankingOfKept = new SoftReference<>(null);
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private int kept;
    private int replicates;

    /** The weights of the kept replicates are shared with the other outputs, and filled by the caller. */
    Pool(Layout layout, double[] weights, boolean profiled, boolean seeksGaps) {
        this.seeksGaps = seeksGaps;
        this.layout = layout;
        this.profiled = profiled;
        reweighted = layout.reweighted();
        size = layout.size();
        levels = layout.levels();
        this.weights = weights;
        values = new double[size * layout.keep()];
    }

    /** Adds this output's share of the next summary. */
    void add(Summary summary, Summary.Output output) {
        if (replicates < layout.keep()) {
            System.arraycopy(output.values(), 0, values, kept * size, output.values().length);
            kept = summary.end();
            min = Math.min(min, output.totals().min());
            max = Math.max(max, output.totals().max());
        } else if (!summary.whole()) {
            add(summary.first(), output.caught());
        } else if (levels.length > 0) {
            cut(summary, output.values());
        }
        replicates = summary.end();
    }

    /** Does what a worker that had known the windows would have done, step for step, so that the bits are the same. */
    private void cut(Summary summary, double[] all) {
        Ranking ranking = layout.ranking();
        for (int from = 0; from < all.length; from += size) {
            double[] own = Arrays.copyOfRange(all, from, from + size);
            var range = Range.of(own);
            ranking.load(
                    own,
                    layout.weighted() ? Arrays.copyOfRange(summary.weights(), from, from + size) : weights,
                    range.min(),
                    range.max());
            ranking.quantiles(levels);
            var caught = new Catch(levels.length, 0);
            caught.add(windows, ranking);
            add(summary.first() + from / size, caught);
        }
    }

    private void add(int first, Catch caught) {
        tally.add(caught);
        if (first < Layout.EARLY) {
            early.add(caught);
        }
    }

    /** Sets the windows, once the kept replicates are all in. */
    Windows openWindows(double squaredWeights) {
        if (levels.length == 0) {
            return windows;
        }
        var each = new ArrayList<Window>();
        Ranking first = rankKept();
        for (int q = 0; q < levels.length; q++) {
            double p = levels[q];
            // The least error to assume: one point's weight in each replicate, or, since a few replicates say little
            // about their spread, that of independent points.
            double error =
                    kept >= MOST_CDFS ? squaredWeights * Math.sqrt(kept) : Math.sqrt(p * (1 - p) * squaredWeights);
            if (kept > 1) {
                error = Math.max(error, cdfSd(q, first.quantile(p, p), MOST_CDFS) / Math.sqrt(kept));
            }
            // The second term is for far tails, where counts are too small to be normal.
            double margin = MARGIN * (error + MARGIN * squaredWeights);
            each.add(new Window(first, p, margin, Math.min(layout.most(), MOST_VALUES / size)));
        }
        windows = new Windows(each);
        tally = new WindowTally(windows);
        var caught = new Catch(levels.length, 0);
        caught.add(windows, first);
        tally.add(caught);
        // Now, since ranking them again at the end would keep every other thread idle.
        outlineOfKept = Optional.of(outline(() -> first));
        if (layout.most() <= FEW) {
            rankingOfKept = new SoftReference<>(first);
        }
        return windows;
    }

    /**
     * What the kept values show of the whole distribution. Under proposals they show no tails.
     *
     * @param gap the widest that only a jump explains, or 0 if there is none or none was sought
     */
    record Outline(Profile profile, List<Tail> tails, double gap) {}

    private Outline outline(Supplier<Ranking> ranking) {
        return new Outline(
                profiled ? Profiles.of(ranking.get()) : Profile.NONE,
                reweighted ? List.of() : Tail.both(ranking, kept * size),
                seeksGaps ? Gaps.widest(ranking.get()) : 0);
    }

    private Ranking rankKept() {
        var ranking = new Ranking(kept * size, Profiles.POINTS, weights.length > 0, reweighted ? kept : 0);
        ranking.load(values, weights, min, max);
        return ranking;
    }

    /** Returns the sd of the replicates' own cdfs at x. At an atom the foot of the step counts as well as its top. */
    private double cdfSd(int q, double x, int most) {
        var tops = new Moments();
        var feet = new Moments();
        int fromTop = reweighted && levels[q] > 0.5 ? 1 : 0;
        for (int r = 0; r < Math.min(kept, most); r++) {
            Step step = weights.length == 0 ? count(r * size, x) : weigh(r * size, x, 1 - fromTop);
            tops.add(fromTop + step.top() / layout.weight());
            feet.add(fromTop + step.foot() / layout.weight());
        }
        for (Catch caught : early) {
            tops.add(caught.cdf(windows, q, x, layout.weight()));
            feet.add(caught.cdf(windows, q, Math.nextDown(x), layout.weight()));
        }
        return Math.max(tops.sd(), feet.sd());
    }

    /** A replicate's weight below some x, and that at or below it. */
    private record Step(double foot, double top) {}

    private Step count(int from, double x) {
        Ranking ranked = rankingOfKept.get();
        if (kept == 1 && ranked != null) {
            return new Step(ranked.weightUpTo(Math.nextDown(x)), ranked.weightUpTo(x));
        }
        long below = 0;
        long above = 0;
        for (int i = from; i < from + size; i++) {
            below += Double.doubleToRawLongBits(values[i] - x + 0.0) >>> 63;
            above += Double.doubleToRawLongBits(x - values[i] + 0.0) >>> 63;
        }
        return new Step(below, size - above);
    }

    /** If {@code all} is 0 and not 1, it measures down from the top, and both weights are negative. */
    private Step weigh(int from, double x, int all) {
        double foot = 0;
        double top = 0;
        for (int i = from; i < from + size; i++) {
            foot += (all - 1 + Ranking.isNegative(values[i] - x)) * weights[i];
            top += (all - Ranking.isNegative(x - values[i])) * weights[i];
        }
        return new Step(foot, top);
    }

    /** Takes a pool with unequal weights. */
    WeightedValues keptValues() {
        return new WeightedValues(values, weights, kept * size);
    }

    /** Returns the tails of the differences between this pool's kept values and another's at the same points. */
    List<Tail> tailsOfDifference(Pool base) {
        boolean ratios = reweighted || base.reweighted;
        double[] terms = new double[kept * size];
        Arrays.setAll(terms, i -> ratios ? term(i) - base.term(i) : values[i] - base.values[i]);
        return Tail.both(terms, ratios ? new double[0] : weights);
    }

    /** Returns what a kept value adds to the mean of a replicate of one point. */
    private double term(int i) {
        return weights.length == 0 ? values[i] : size * weights[i] * values[i];
    }

    Layout layout() {
        return layout;
    }

    int replicates() {
        return replicates;
    }

    int kept() {
        return kept;
    }

    /** Returns a reader, which is good until the next replicate is added. */
    Reader reader() {
        return new Reader();
    }

    /** Reads pooled quantiles, and ranks the kept values at most once. */
    final class Reader {
        private @Nullable Ranking ranking = rankingOfKept.get();

        /** Returns the pooled quantile of a p near level q, or NaN if a long run's window has missed it. */
        double pooled(int q, double p) {
            return exact()
                    ? ofKept(q, p)
                    : tally.quantile(q, p, replicates * layout.weight(), (double) replicates * size);
        }

        /** Returns the pooled quantile, or else that of the kept replicates, which will do so far from level q. */
        double pooledOrKept(int q, double p) {
            double pooled = pooled(q, p);
            return Double.isNaN(pooled) ? ofKept(q, p) : pooled;
        }

        /** Tells whether every replicate is kept. */
        boolean exact() {
            return replicates == kept;
        }

        Outline outline() {
            return outlineOfKept.orElseGet(() -> Pool.this.outline(this::ranked));
        }

        private double ofKept(int q, double p) {
            return ranked().quantile(levels[q], p);
        }

        private Ranking ranked() {
            Ranking ranked = ranking;
            if (ranked == null) {
                ranked = rankKept();
                ranking = ranked;
            }
            return ranked;
        }

        /**
         * Returns the values of the output that enclose the quantiles from p - margin to p + margin, if it takes only
         * separate values there, as a count does.
         */
        Optional<Interval> steps(int q, double margin) {
            double p = levels[q];
            double low = pooledOrKept(q, p - margin);
            double high = pooledOrKept(q, p + margin);
            // A long run would have to rank its kept values again, so it does so only at a sure sign of an atom.
            if (!exact() && DoubleStream.of(p - margin, p, p + margin).noneMatch(at -> isLevel(q, at, margin / 8))) {
                return Optional.empty();
            }
            var steps = new Interval(ranked().atMost(low), ranked().atLeast(high));
            return Gaps.separate(ranked(), steps.low(), steps.high())
                    ? Optional.of(steps.hull(new Interval(low, high)))
                    : Optional.empty();
        }

        private boolean isLevel(int q, double p, double span) {
            return pooledOrKept(q, p - span) == pooledOrKept(q, p + span);
        }

        /** Returns the sd of the replicates' own cdfs at an x near level q. */
        double cdfSd(int q, double x) {
            return Pool.this.cdfSd(q, x, exact() ? kept : MOST_CDFS);
        }
    }
}
