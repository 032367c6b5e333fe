package org.tessera.core.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tessera.core.internal.order.Profiles;
import org.tessera.core.internal.order.Ranking;
import org.tessera.core.internal.order.Slice;
import org.tessera.core.internal.order.Window;
import org.tessera.core.internal.order.WindowTally;
import org.tessera.core.result.Profile;

/**
 * The values of one output over all replicates, for pooled quantiles. The first replicates are kept whole; in a long
 * run they set a window about each quantile, and later replicates add only what falls in those.
 */
final class Pool {
    /** Standard errors on each side of a window: the pooled quantile leaves it about once in 1e9 runs. */
    private static final double MARGIN = 6;

    /** A long run takes the spread of the replicates' cdfs from at least and at most this many. */
    private static final int FEWEST_CDFS = 32;

    private static final int MOST_CDFS = 256;

    private final int size;
    private final double[] levels;
    private final double[] values;
    private final double[] weights;
    private final boolean reweighted;
    private final List<WindowTally> tallies = new ArrayList<>();
    private final List<List<Slice>> earlySlices = new ArrayList<>();
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private int kept;
    private int replicates;

    /** The weights of the kept replicates are shared with the other outputs, and filled by the caller. */
    Pool(Layout layout, double[] weights) {
        reweighted = layout.reweighted();
        size = layout.size();
        levels = layout.levels();
        this.weights = weights;
        values = new double[size * layout.keep()];
    }

    void add(Summary.Output output) {
        replicates++;
        if (output.kept().length > 0) {
            System.arraycopy(output.kept(), 0, values, kept++ * size, size);
            min = Math.min(min, output.spread().min());
            max = Math.max(max, output.spread().max());
            return;
        }
        for (int q = 0; q < levels.length; q++) {
            tallies.get(q).add(output.slices().get(q));
        }
        if (replicates <= FEWEST_CDFS) {
            earlySlices.add(output.slices());
        }
    }

    /** Sets the windows, once the kept replicates are all in. */
    List<Window> openWindows(double squaredWeights) {
        var windows = new ArrayList<Window>();
        if (levels.length == 0) {
            return windows;
        }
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
            var window = new Window(first, p, MARGIN * (error + MARGIN * squaredWeights));
            var tally = new WindowTally(window);
            tally.add(window.cut(first));
            tallies.add(tally);
            windows.add(window);
        }
        return windows;
    }

    private Ranking rankKept() {
        var ranking = new Ranking(kept * size, weights.length > 0, reweighted ? kept : 0);
        ranking.load(values, weights, min, max);
        return ranking;
    }

    private double cdfSd(int q, double x, int most) {
        var cdfs = new Moments();
        int fromTop = reweighted && levels[q] > 0.5 ? 1 : 0;
        for (int r = 0; r < Math.min(kept, most); r++) {
            double weight = 0;
            for (int i = r * size; i < (r + 1) * size; i++) {
                int counted = 1 - fromTop - Ranking.isNegative(x - values[i]);
                weight += weights.length > 0 ? counted * weights[i] : counted;
            }
            cdfs.add(fromTop + (weights.length > 0 ? weight : weight / size));
        }
        earlySlices.forEach(slices -> cdfs.add(slices.get(q).cdf(x)));
        return cdfs.sd();
    }

    /** Returns how many equal terms would be as even as the kept weights times a function of the values. */
    double effectiveCount(DoubleUnaryOperator function) {
        double[] terms = new double[kept * size];
        Arrays.setAll(terms, i -> weights[i] * Math.abs(function.applyAsDouble(values[i])));
        double sum = Arrays.stream(terms).sum();
        return sum > 0
                ? 1
                        / Arrays.stream(terms)
                                .map(term -> term / sum * (term / sum))
                                .sum()
                : 0;
    }

    /** Returns the greatest size of a function at the kept values that weigh most, within a factor of ten. */
    double atHeaviest(DoubleUnaryOperator function) {
        double heavy = Arrays.stream(weights, 0, kept * size).max().orElseThrow() / 10;
        return IntStream.range(0, kept * size)
                .filter(i -> weights[i] >= heavy)
                .mapToDouble(i -> Math.abs(function.applyAsDouble(values[i])))
                .max()
                .orElseThrow();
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
        private @Nullable Ranking ranking;

        /** Returns the pooled quantile of a p near level q, or NaN if a long run's window has missed it. */
        double pooled(int q, double p) {
            return replicates == kept ? ofKept(q, p) : tallies.get(q).quantile(p, (double) replicates * size);
        }

        /** Returns the pooled quantile, or else that of the kept replicates, which will do so far from level q. */
        double pooledOrKept(int q, double p) {
            double pooled = pooled(q, p);
            return Double.isNaN(pooled) ? ofKept(q, p) : pooled;
        }

        Profile profile() {
            return Profiles.of(ranked());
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
         * Returns the sd of the replicates' own cdfs at x. At an atom the foot of the step counts as well as its top.
         */
        double cdfSd(int q, double x) {
            int most = replicates == kept ? kept : MOST_CDFS;
            return Math.max(Pool.this.cdfSd(q, x, most), Pool.this.cdfSd(q, Math.nextDown(x), most));
        }
    }
}
