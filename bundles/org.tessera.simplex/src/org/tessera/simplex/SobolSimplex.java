package org.tessera.simplex;

import java.util.List;
import org.tessera.core.model.ColumnMath;
import org.tessera.core.random.RandomStream;
import org.tessera.core.sampling.Design;

/**
 * Sobol points mapped onto the ordered simplex, largest coordinate first: the greatest of j uniforms below u is u
 * v^(1/j). Each point's coordinates are then shuffled, so that no model is biased.
 */
record SobolSimplex(Design sobol) implements Design {
    @Override
    public int size() {
        return sobol.size();
    }

    @Override
    public void draw(RandomStream replicate, double[][] columns, double[] weights) {
        sobol.draw(replicate, columns, weights);
        int d = columns.length;
        double[] logs = new double[size()];
        double[] sums = new double[size()];
        RandomStream shuffle = replicate.substream(0);
        for (int j = 0; j < d; j++) {
            double[] column = columns[j];
            ColumnMath.log(column, logs, logs.length);
            for (int i = 0; i < logs.length; i++) {
                sums[i] += logs[i] / (d - j);
            }
            ColumnMath.exp(sums, logs, logs.length);
            for (int i = 0; i < logs.length; i++) {
                double[] to = columns[shuffle.nextInt(j + 1)];
                column[i] = to[i];
                to[i] = Math.min(logs[i], Math.nextDown(1.0));
            }
        }
    }

    @Override
    public List<String> warnings() {
        return sobol.warnings();
    }
}
