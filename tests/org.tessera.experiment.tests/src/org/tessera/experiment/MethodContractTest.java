package org.tessera.experiment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tessera.core.random.RandomStream;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.MethodResult;
import org.tessera.core.run.Monitor;
import org.tessera.core.sampling.Design;

/** What every sampling method must do. It runs on all that are installed, and on their options. */
class MethodContractTest {
    private static final String ASYMMETRIC = """
            [inputs]
            a = { dist = "exponential(mean=1)", proposal = "exponential(mean=1.5)" }
            b = { dist = "uniform(0, 1)", count = 2 }
            [outputs]
            y = "a * b[1]^2 + 3 * (b[1] < b[2]^2)"
            [run]
            quantiles = []
            """;
    /** 1 * 1/3 + 3 * 1/3. */
    private static final double ASYMMETRIC_MEAN = 4 / 3.0;

    static Stream<String> methods() {
        return Stream.concat(
                Experiments.CATALOG.methods().names().stream(),
                Stream.of(
                        "rds(shift=true)",
                        "rds(shift=true, weights=equal)",
                        "rds(weights=equal, primes=[2, 3])",
                        "simplex(k=1)",
                        "simplex(k=3)",
                        "simplex(partition=equiprobable)",
                        "simplex(partition=equiprobable, k=3)",
                        "simplex(over=b)",
                        "sobol_simplex(over=b)",
                        "subcubes(over=b[1])",
                        "stratified(by=b[2], strata=STRATA)",
                        "stratified(strata=STRATA, allocation=neyman)",
                        "rss(set=7)",
                        "importance(base=simplex)",
                        "importance(base=ds)"));
    }

    private static Experiment experiment(String method, int size, int replicates) {
        return Experiments.read(ASYMMETRIC + "methods = ['" + method.replace("STRATA", "" + Math.min(size, 5))
                + "']\nsize = " + size + "\nreplicates = " + replicates);
    }

    /** Returns the columns and then the weights. */
    private static double[][] draw(Design design, int seed, double stale) {
        double[][] drawn = new double[4][design.size()];
        drawn[3] = new double[design.weighted() ? design.size() : 0];
        Arrays.stream(drawn).forEach(column -> Arrays.fill(column, stale));
        design.draw(RandomStream.of(seed), Arrays.copyOf(drawn, 3), drawn[3]);
        return drawn;
    }

    @ParameterizedTest
    @MethodSource("methods")
    void pointsLieStrictlyInsideTheCubeAndWeightsSumToOne(String method) {
        for (int size : new int[] {1, 2, 3, 31, 64, 1000}) {
            Design design = experiment(method, size, 1).plans().getFirst().design();
            for (int seed = 0; seed < 20; seed++) {
                double[][] drawn = draw(design, seed, Double.NaN);
                assertTrue(Arrays.stream(drawn, 0, 3)
                        .flatMapToDouble(Arrays::stream)
                        .allMatch(u -> u > 0 && u < 1));
                if (design.weighted()) {
                    assertEquals(1, Arrays.stream(drawn[3]).sum(), 1e-12);
                    assertTrue(Arrays.stream(drawn[3]).allMatch(weight -> weight >= 0));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void thePointsDependOnTheSeedAndOnNothingElse(String method) {
        Design design = experiment(method, 100, 1).plans().getFirst().design();
        double[][] first = draw(design, 1, 0.25);
        assertFalse(Arrays.deepEquals(first, draw(design, 2, 0.25)));
        assertArrayEquals(first, draw(design, 1, 0.75));
        assertArrayEquals(
                first, draw(experiment(method, 100, 1).plans().getFirst().design(), 1, 0));
    }

    /** A method either refuses a model that draws on demand, or serves it by the same rules. */
    @ParameterizedTest
    @MethodSource("methods")
    void drawsOnDemandAreUnbiasedUnlessRefused(String method) {
        // The second customer waits for max(0, service - interarrival), whose mean is 1/2.
        String text = ASYMMETRIC.replace(
                        "[outputs]",
                        "interarrival = 'exponential(mean=1)'\nservice = " + "'exponential(mean=1)'\n[model]\n"
                                + "use = 'queue(customers=2)'\n[outputs]\nw = 'max_wait'")
                + "methods = ['" + method.replace("STRATA", "5").replace("selective", "selective(grid=13)")
                + "']\nsize = 12\nreplicates = 20000";
        if (method.matches("(faure|lattice|subcubes|sobol_simplex|simplex|importance\\(base=simplex)(?!.*over).*")) {
            assertTrue(Experiments.problems(text).getFirst().contains("draws interarrival on demand; use another"));
            return;
        }
        MethodResult result = Experiments.run(text).results().getFirst();
        Estimate mean = result.outputs().getFirst().mean();
        double errors = Math.abs(mean.estimate() - 0.5) / (mean.replicateSd() / Math.sqrt(result.replicates()));
        assertEquals(result.biased(), errors > 4, "off by " + errors + " standard errors");
    }

    /** Small replicates, where a bias is largest. The biased methods show that this test has the power to find one. */
    @ParameterizedTest
    @MethodSource("methods")
    void aMethodIsBiasedJustIfItSaysSo(String method) {
        int replicates = 40_000;
        // The default grid of selective is too fine for its bias to show in this many.
        MethodResult result = experiment(method.replace("selective", "selective(grid=13)"), 12, replicates)
                .run(2, Monitor.none())
                .results()
                .getFirst();
        Estimate mean = result.outputs().getFirst().mean();
        double errors = Math.abs(mean.estimate() - ASYMMETRIC_MEAN) / (mean.replicateSd() / Math.sqrt(replicates));
        assertEquals(result.biased(), errors > 4, "off by " + errors + " standard errors");
        assertEquals(!result.biased(), mean.hasInterval());
    }
}
