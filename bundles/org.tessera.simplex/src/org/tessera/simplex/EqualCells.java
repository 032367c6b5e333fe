package org.tessera.simplex;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.tessera.core.random.RandomStream;
import org.tessera.core.sampling.Design;
import org.tessera.core.sampling.Strata;

/**
 * One point for each word c of d digits below k. With independent uniforms v, (c + v) / k is uniform in a subcube. With
 * sorted ones it is uniform in a cell of Cheng and Davenport's section 4.1, once its coordinates are put in order; they
 * are shuffled instead, so that no model is biased.
 */
final class EqualCells implements Design {
    private final int d;
    private final int k;
    private final boolean simplex;
    private final List<String> warnings;

    EqualCells(int d, int k, boolean simplex, List<String> warnings) {
        this.d = d;
        this.k = k;
        this.simplex = simplex;
        this.warnings = List.copyOf(warnings);
    }

    @Override
    public int size() {
        return (int) Math.pow(k, d);
    }

    @Override
    public void draw(RandomStream replicate, double[][] columns, double[] weights) {
        var strata = new Strata(k);
        long[] bits = new long[d];
        int[] row = {0};
        Consumer<int[]> place = word -> {
            Arrays.setAll(bits, j -> replicate.nextLong() >>> 1);
            if (simplex) {
                Arrays.sort(bits);
            }
            int i = row[0]++;
            for (int j = 0; j < d; j++) {
                int to = simplex ? replicate.nextInt(j + 1) : j;
                columns[j][i] = columns[to][i];
                columns[to][i] = strata.point(word[j], bits[j] << 1);
            }
        };
        if (simplex && k == 2) {
            byCompositions(place);
        } else {
            byCounting(place);
        }
    }

    private void byCounting(Consumer<int[]> place) {
        int[] word = new int[d];
        for (int i = size(); i > 0; i--) {
            place.accept(word);
            for (int j = 0; j < d && ++word[j] == k; j++) {
                word[j] = 0;
            }
        }
    }

    /** The paper's order: r values fall in the lower half, and NEXCOM deals the rest into the r + 1 gaps about them. */
    private void byCompositions(Consumer<int[]> place) {
        int[] word = new int[d];
        for (int r = 0; r <= d; r++) {
            var gaps = new Compositions(d - r, r + 1);
            do {
                Arrays.fill(word, 0);
                for (int upper = 0; upper < d - r; upper++) {
                    word[upper + gaps.partOf(upper)] = 1;
                }
                place.accept(word);
            } while (gaps.next());
        }
    }

    @Override
    public int strata(RandomStream replicate) {
        return k;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }
}
