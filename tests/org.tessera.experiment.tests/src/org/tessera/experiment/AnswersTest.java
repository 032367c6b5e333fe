package org.tessera.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tessera.core.result.Effect;
import org.tessera.core.result.Effects;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.MethodResult;
import org.tessera.core.run.Monitor;
import org.tessera.core.run.Plan;
import org.tessera.core.run.Runner;
import org.tessera.experiment.result.ExperimentResult;
import org.tessera.presentation.internal.wording.RankingSummary;

/** The stopping rule, the method auto, and sensitivity. */
class AnswersTest {
    private static final String LOGNORMAL =
            "[inputs]\nx = 'lognormal(mu=0, sigma=0.5)'\n[outputs]\ny = 'x'\n[run]\nquantiles = []\n";

    @Test
    void thePrecisionIsReachedOnAnyNumberOfThreads() {
        Experiment experiment = Experiments.read(LOGNORMAL + "methods = ['srs']\nsize = 100\nprecision = 0.001");
        ExperimentResult result = experiment.run(3, Monitor.none());
        MethodResult srs = result.results().getFirst();
        Estimate mean = srs.outputs().getFirst().mean();
        assertTrue(mean.high() - mean.low() <= 0.002 * mean.estimate()
                && !result.partial()
                && srs.warnings().isEmpty());
        double needed = Math.pow(1.96 / 0.001, 2) * Math.expm1(0.25) / 100;
        assertTrue(
                srs.replicates() > 0.9 * needed && srs.replicates() < 1.6 * needed,
                srs.replicates() + " for " + needed);
        assertEquals(
                srs.outputs(),
                experiment.run(1, Monitor.none()).results().getFirst().outputs());
    }

    /** The hardest case: the first look passes about half the time, when the spread happens to be low. */
    @Test
    @Tag("slow")
    void coverageSurvivesTheStoppingRule() {
        int seeds = 3000;
        Experiment experiment = Experiments.read(LOGNORMAL + "methods = ['srs']\nsize = 16\nprecision = 0.047");
        Plan plan = experiment.plans().getFirst();
        var runner = new Runner(experiment.model(), 1);
        long covered = IntStream.range(0, seeds)
                .mapToObj(seed -> runner.run(
                                new Plan(
                                        "srs",
                                        plan.design(),
                                        plan.design(),
                                        32,
                                        seed,
                                        List.of(),
                                        0.95,
                                        plan.precision()),
                                Monitor.none())
                        .getFirst()
                        .outputs()
                        .getFirst()
                        .mean())
                .filter(mean -> mean.low() < Math.exp(0.125) && mean.high() > Math.exp(0.125))
                .count();

        assertEquals(0.95, (double) covered / seeds, 4 * Math.sqrt(0.95 * 0.05 / seeds));
    }

    @Test
    void aPrecisionThatCannotBeReachedEndsAtTheCapAndSaysSo() {
        ExperimentResult result =
                Experiments.run(LOGNORMAL + "methods = ['srs', 'ds']\nprecision = 1e-9\nmax_seconds = 0.05");
        assertFalse(result.partial());
        assertTrue(result.results().getFirst().warnings().getLast().contains("not reached for y in 0.05 s"));
        assertEquals(32, result.results().getLast().replicates());
        assertTrue(result.results().getLast().warnings().getLast().contains("for want of an interval"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "{ dist = \"uniform(0, 1)\", count = 4 }; moran(x); sobol_simplex",
                "{ dist = \"normal(0, 1)\", proposal = \"normal(5, 1)\" }; x > 5; importance",
                "\"normal(0, 1)\"; 0 * x; sobol"
            })
    void autoFindsTheMethodAndRunsItOnFreshStreams(String input, String formula, String winner) {
        String text = "[inputs]\nx = " + input + "\n[outputs]\ny = '" + formula + "'\n[run]\nmethods = ['auto', '"
                + winner + "']";
        ExperimentResult result = Experiments.run(text);
        MethodResult auto = result.results().getFirst();
        assertEquals(
                List.of("auto", winner),
                List.of(auto.method(), auto.choice().orElseThrow().method()));
        assertEquals(result.results().getLast().outputs(), auto.outputs());
        assertTrue(auto.pilot() > 0 && auto.pilot() < 4096 * 32 / 3, "" + auto.pilot());
        assertTrue(RankingSummary.of(result.results()).startsWith("auto chose " + winner + ". In a pilot of"));
    }

    private static Effects effects(String text) {
        return Experiments.read(text).sensitivity().run(2, Monitor.none()).orElseThrow();
    }

    private static void assertHolds(double truth, Estimate estimate) {
        assertEquals(truth, estimate.estimate(), Math.min(0.01, 1e-12 + 4 * estimate.replicateSd() / Math.sqrt(32)));
        assertTrue(estimate.hasInterval());
    }

    @Test
    void ishigami() {
        String text = "[inputs]\na = 'uniform(-pi, pi)'\nb = 'uniform(-pi, pi)'\nc = 'uniform(-pi, "
                + "pi)'\n[outputs]\ny = 'sin(a) + 7 * sin(b)^2 + 0.1 * c^4 * sin(a)'";
        List<Effect> y = effects(text).outputs().get("y");
        double first = Math.pow(1 + 0.1 * Math.pow(Math.PI, 4) / 5, 2) / 2;
        double joint = 0.01 * Math.pow(Math.PI, 8) * 8 / 225;
        double variance = first + 49 / 8.0 + joint;
        double[] expected = {first, first + joint, 49 / 8.0, 49 / 8.0, 0, joint};
        for (int j = 0; j < 3; j++) {
            assertHolds(expected[2 * j] / variance, y.get(j).first());
            assertHolds(expected[2 * j + 1] / variance, y.get(j).total());
        }
        assertEquals(
                y,
                Experiments.read(text)
                        .sensitivity()
                        .run(1, Monitor.none())
                        .orElseThrow()
                        .outputs()
                        .get("y"));
    }

    @Test
    void aVectorIsOneInputAndAConstantHasNothingToExplain() {
        Effects effects = effects("[inputs]\nx = { dist = 'normal(0, 1)', count = 3 }\nz = 'normal(0, "
                + "1)'\n[outputs]\ny = '1e6 + sum(x) - z'\nc = '2'");
        List<Effect> y = effects.outputs().get("y");
        assertHolds(0.75, y.getFirst().first());
        assertEquals(
                6 / Math.PI * Math.asin(-0.25),
                y.getLast().rankCorrelation().estimate(),
                1e-3 + 4 * y.getLast().rankCorrelation().replicateSd() / Math.sqrt(32));
        assertEquals(Estimate.NONE, effects.outputs().get("c").getFirst().total());
        assertEquals(List.of("The output c never varied, so there is nothing to explain."), effects.warnings());
    }

    @Test
    void correlatedInputsAreSaidToMislead() {
        Effects effects = effects("[inputs]\nx = 'normal(0, 1)'\nz = 'normal(0, 1)'\n[[correlation]]\ninputs = ['x', "
                + "'z']\nrank = 0.7\n[outputs]\ny = 'x'");
        Effect z = effects.outputs().get("y").getLast();
        assertEquals(0, z.total().estimate());
        assertEquals(
                0.7,
                z.rankCorrelation().estimate(),
                1e-3 + 4 * z.rankCorrelation().replicateSd() / Math.sqrt(32));
        assertTrue(effects.warnings().getFirst().contains("misleading"));
    }

    /** One job's makespan is the sum of its two times. */
    @Test
    @Tag("slow")
    void drawsOnDemandHaveIndicesToo() {
        Effect first = effects("[inputs]\nmachine1 = 'exponential(mean=1)'\nmachine2 = "
                        + "'exponential(mean=2)'\n[model]\nuse = 'flowshop(2, 1)'\n[outputs]\ny = 'makespan'")
                .outputs()
                .get("y")
                .getFirst();
        assertHolds(0.2, first.first());
        assertEquals(Estimate.NONE, first.rankCorrelation());
    }
}
