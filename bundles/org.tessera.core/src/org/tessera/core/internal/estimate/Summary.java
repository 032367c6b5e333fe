package org.tessera.core.internal.estimate;

import java.util.ArrayList;
import java.util.List;
import org.tessera.core.internal.order.Ranking;
import org.tessera.core.internal.order.Slice;
import org.tessera.core.internal.order.Window;

/**
 * All that the estimators need of one replicate. It depends on the seed and the replicate's number, not on where or
 * when it was computed.
 *
 * @param keptWeights the points' weights, if the replicate is kept whole and they are unequal
 */
public record Summary(Weights weights, double[] keptWeights, List<Output> outputs) {
    /**
     * One output's share. A replicate is either kept whole or cut into slices; the other field is empty.
     *
     * @param mean that of the spread, adjusted by any control variates
     */
    public record Output(Spread spread, double mean, double[] quantiles, double[] kept, List<Slice> slices) {
        /** Summarises an output whose values the ranking holds. */
        public static Output of(
                double[] values,
                Spread spread,
                double mean,
                Ranking ranking,
                double[] levels,
                List<Window> windows,
                boolean keep) {
            double[] quantiles = new double[levels.length];

            for (int q = 0; q < levels.length; q++) {
                quantiles[q] = ranking.quantile(levels[q], levels[q]);
            }
            var slices = new ArrayList<Slice>(windows.size());
            for (Window window : windows) {
                slices.add(window.cut(ranking));
            }
            return new Output(spread, mean, quantiles, keep ? values.clone() : new double[0], slices);
        }
    }
}
