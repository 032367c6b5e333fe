package org.tessera.simplex;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.combinatorics.LogFactorial;
import org.tessera.core.random.RandomStream;
import org.tessera.core.sampling.Design;
import org.tessera.core.sampling.Strata;

/**
 * Section 4.2 of Cheng and Davenport: one point in each cell that the k^d subcubes cut from the ordered simplex,
 * weighted by the cell's volume. Each point's coordinates are then shuffled, which a symmetric model does not notice
 * and which makes the design unbiased for every other.
 */
final class WeightedCells implements Design {
    private static final int CHUNK = 1024;

    /** Up to this many positions to swap with, a vectorised pass for each beats a look-up for each point. */
    private static final int FEW_PLACES = 16;

    private final int d;
    private final int k;
    private final Strata strata;
    private final double[] cellWeights;
    private final List<String> warnings;

    /** A row for each coordinate and one for the shuffle's positions. They are reused, to stay in the cache. */
    private final ThreadLocal<int[][]> scratch;

    /** By coordinate and cell, the subinterval that it lies in. Made for the first draw, since it may be large. */
    private int[][] subintervalsByCell = {};

    WeightedCells(int d, int k, List<String> warnings) {
        this.d = d;
        this.k = k;
        strata = new Strata(k);
        this.warnings = List.copyOf(warnings);
        scratch = ThreadLocal.withInitial(() -> new int[d + 1][CHUNK]);
        cellWeights = new double[(int) Compositions.count(d, k)];
        // d! / (k^d a_1! ... a_k!) by logarithms, since d! overflows past d = 170.
        var logFactorial = LogFactorial.create().withCache(d + 1);
        var cell = new Compositions(d, k);
        for (int i = 0; i < cellWeights.length; i++, cell.next()) {
            double log = logFactorial.value(d) - d * Math.log(k);
            for (int end = 1, start = 0; end <= d; end++) {
                if (end == d || cell.partOf(end) != cell.partOf(start)) {
                    log -= logFactorial.value(end - start);
                    start = end;
                }
            }
            cellWeights[i] = Math.exp(log);
        }
        double sum = Arrays.stream(cellWeights).sum();
        Arrays.setAll(cellWeights, i -> cellWeights[i] / sum);
    }

    @Override
    public int size() {
        return cellWeights.length;
    }

    @Override
    public void draw(RandomStream replicate, double[][] columns, double[] weights) {
        for (double[] column : columns) {
            replicate.fill(column);
        }
        int[][] subintervals = subintervalsByCell();
        int[][] shuffled = scratch.get();
        for (int from = 0; from < cellWeights.length && d > 0; from += CHUNK) {
            int count = Math.min(CHUNK, cellWeights.length - from);
            shuffle(subintervals, columns, from, count, shuffled);
            place(columns, from, count, shuffled);
        }
        System.arraycopy(cellWeights, 0, weights, 0, cellWeights.length);
    }

    private void shuffle(int[][] subintervals, double[][] columns, int from, int count, int[][] shuffled) {
        int[] places = shuffled[d];
        System.arraycopy(subintervals[0], from, shuffled[0], 0, count);
        for (int j = 1; j < d; j++) {
            split(columns[j], from, from + count, j + 1, places);
            System.arraycopy(subintervals[j], from, shuffled[j], 0, count);
            exchange(shuffled, j, places, count);
        }
    }

    /** Splits u × choices into its whole part, a position for the shuffle, and its fraction, a fresh uniform. */
    private static void split(double[] column, int from, int end, double choices, int[] places) {
        for (int i = from; i < end; i++) {
            double scaled = column[i] * choices;
            double place = Math.floor(scaled);
            places[i - from] = (int) place;
            column[i] = scaled - place;
        }
    }

    /** One step of Fisher and Yates's shuffle in every point: coordinate j changes places with one up to j. */
    private static void exchange(int[][] shuffled, int j, int[] places, int count) {
        int[] last = shuffled[j];
        if (j <= FEW_PLACES) {
            for (int place = 0; place < j; place++) {
                exchangeWhere(shuffled[place], last, places, place, count);
            }
            return;
        }
        for (int i = 0; i < count; i++) {
            int other = shuffled[places[i]][i];
            shuffled[places[i]][i] = last[i];
            last[i] = other;
        }
    }

    private static void exchangeWhere(int[] first, int[] second, int[] places, int place, int count) {
        for (int i = 0; i < count; i++) {
            int a = first[i];
            int b = second[i];
            int change = (a ^ b) & (places[i] ^ place) - 1 >> 31;
            first[i] = a ^ change;
            second[i] = b ^ change;
        }
    }

    private void place(double[][] columns, int from, int count, int[][] shuffled) {
        for (int j = 0; j < d; j++) {
            place(strata, columns[j], from, count, shuffled[j]);
        }
    }

    /** Counts from 0, since with an index of {@code i - from} the JIT's loop takes twice as long. */
    private static void place(Strata strata, double[] column, int from, int count, int[] subintervals) {
        for (int i = 0; i < count; i++) {
            column[from + i] = strata.within(subintervals[i], column[from + i]);
        }
    }

    private synchronized int[][] subintervalsByCell() {
        if (subintervalsByCell.length == 0) {
            int[][] made = new int[d][cellWeights.length];
            var cell = new Compositions(d, k);
            for (int i = 0; i < cellWeights.length; i++, cell.next()) {
                for (int j = 0; j < d; j++) {
                    made[j][i] = cell.partOf(j);
                }
            }
            subintervalsByCell = made;
        }
        return subintervalsByCell;
    }

    @Override
    public int strata(RandomStream replicate) {
        return k;
    }

    @Override
    public boolean weighted() {
        return true;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }
}
