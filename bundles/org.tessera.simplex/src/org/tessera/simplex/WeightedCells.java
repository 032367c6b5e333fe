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
    private final int d;
    private final int k;
    private final double[] cellWeights;
    private final List<String> warnings;

    WeightedCells(int d, int k, List<String> warnings) {
        this.d = d;
        this.k = k;
        this.warnings = List.copyOf(warnings);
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
        var strata = new Strata(k);
        var cell = new Compositions(d, k);
        double[] point = new double[d];
        for (int i = 0; i < cellWeights.length; i++, cell.next()) {
            for (int j = 0; j < d; j++) {
                long bits = replicate.nextLong();
                int place = RandomStream.index(bits, j + 1);
                point[j] = point[place];
                point[place] = strata.point(cell.partOf(j), bits * (j + 1));
            }
            for (int j = 0; j < d; j++) {
                columns[j][i] = point[j];
            }
        }
        System.arraycopy(cellWeights, 0, weights, 0, cellWeights.length);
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
