package org.tessera.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.OutputResult;
import org.tessera.core.result.Quantile;
import org.tessera.experiment.result.ExperimentResult;

/**
 * Both tables of Cheng and Davenport, printed and recomputed. The paper does not give its percentile rule, so
 * percentiles may differ by 1.5%; its ratios come from 500 to 1000 replicates, so they may differ by a factor of 1.4.
 */
class ChengDavenportTest {
    private static final double UNREADABLE = Double.NaN;
    private static final int REPLICATES = 3000;

    /** Returns the simplex's mean and its 1, 10, 50, 90 and 99% points, against srs of the same size. */
    private static List<Estimate> run(String input, String formula, int k, int cells) {
        ExperimentResult result = Experiments.run("[inputs]\nx = " + input + "\n[outputs]\ny = '" + formula
                + "'\n[run]\nmethods = ['simplex(k=" + k + ")', 'srs']\nsize = " + cells + "\nreplicates = "
                + REPLICATES + "\nquantiles = [0.01, 0.1, 0.5, 0.9, 0.99]");
        assertEquals(cells, result.results().getFirst().size());
        OutputResult y = result.results().getFirst().outputs().getFirst();
        return Stream.concat(Stream.of(y.mean()), y.quantiles().stream().map(Quantile::value))
                .toList();
    }

    private static void assertPercentiles(List<Estimate> ours, double... expected) {
        for (int i = 0; i < expected.length; i++) {
            if (!Double.isNaN(expected[i])) {
                assertEquals(expected[i], ours.get(i + 1).replicateMean(), 0.015 * expected[i], "percentile " + i);
            }
        }
    }

    private static void assertRatios(List<Estimate> ours, double... expected) {
        for (int i = 0; i < expected.length; i++) {
            if (!Double.isNaN(expected[i])) {
                assertEquals(Math.log(expected[i]), Math.log(ours.get(i).varianceRatio()), Math.log(1.4), "ratio " + i);
            }
        }
    }

    @Test
    void weibullShape() {
        List<Estimate> ours = run("{ dist = 'weibull(1, 1)', count = 5 }", "weibull_shape_ml(x)", 10, 2002);
        Estimate mean = ours.getFirst();
        assertEquals(1.4420, mean.estimate(), 5e-5 + 4 * mean.replicateSd() * Math.sqrt(1.0 / REPLICATES + 1.0 / 1000));
        assertPercentiles(ours, 0.551, 0.766, 1.240, 2.306, 4.473);
        assertPercentiles(ours, 0.5525, 0.7703, 1.2431, 2.299, 4.428);
        assertRatios(ours, 10, UNREADABLE, UNREADABLE, 2.5, 4.2, 4.8);
        assertRatios(ours, 11.3, 1.1, 1.2, 2.6, 3.9, 4.4);
    }

    /**
     * The paper's first ratio, 2.9, stands under 1% in a damaged copy; it belongs to the mean if the recomputed ones
     * are right.
     */
    @Test
    void moransStatistic() {
        List<Estimate> ours = run("{ dist = 'uniform(0, 1)', count = 4 }", "moran(x)", 18, 5985);
        Estimate mean = ours.getFirst();
        assertEquals(125 / 12.0, mean.estimate(), 4 * mean.replicateSd() / Math.sqrt(REPLICATES));
        assertPercentiles(ours, 8.23, UNREADABLE, 10.05, UNREADABLE, UNREADABLE);
        assertPercentiles(ours, 8.227, 8.690, 10.055, 12.621, 15.72);
        assertRatios(ours, 2.9, UNREADABLE, 2.7, 2.1, 1.8, 1.6);
        assertRatios(ours, 3.4, 1.8, 3.1, 2.2, 1.8, 1.7);
    }
}
