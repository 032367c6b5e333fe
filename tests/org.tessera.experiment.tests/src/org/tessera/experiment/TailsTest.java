package org.tessera.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tessera.core.result.Effect;
import org.tessera.core.result.Effects;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.MethodResult;
import org.tessera.core.result.OutputResult;
import org.tessera.core.run.Monitor;
import org.tessera.core.run.Sensitivity;

/** What a run says of the tails that its points have not reached. */
class TailsTest {
    private static String text(String inputs, String formula) {
        return "[inputs]\n" + inputs + "\n[outputs]\ny = '" + formula + "'\n[run]\n";
    }

    private static MethodResult run(String inputs, String formula, String settings) {
        return Experiments.run(text(inputs, formula) + settings).results().getFirst();
    }

    private static boolean holds(double truth, Estimate estimate) {
        return estimate.low() <= truth && truth <= estimate.high();
    }

    @Test
    void aBoundedOutputHasNoHeavyTail() {
        MethodResult result = run("base = 'pert(80, 100, 150)'\nhit = 'bernoulli(0.001)'", "base + 1e4 * hit", "");
        assertEquals(List.of(), result.warnings());
        Estimate sd = result.outputs().getFirst().sd();
        assertEquals(Math.sqrt(25 * 45 / 7.0 + 1e8 * 0.001 * 0.999), sd.estimate(), sd.high() - sd.low());
    }

    /** The density of Ks at 0 is above 0, so Ks^-a has a tail like x^(-1 / a). */
    @ParameterizedTest
    @CsvSource({"0.6, 1.7, true", "1, 1.0, false"})
    void dividingByAnInputThatReachesZeroIsNoticed(double power, String index, boolean hasMean) {
        MethodResult result =
                run("Q = 'gumbel(1013, 558, lower=0)'\nKs = 'normal(30, 7.5, lower=0)'", "(Q / Ks)^" + power, "");
        String warning = result.warnings().getFirst();
        assertTrue(warning.contains("like x^-" + index + ", from the lower end of Ks"), warning);
        OutputResult y = result.outputs().getFirst();
        assertFalse(y.sd().hasInterval());
        assertEquals(hasMean, y.mean().hasInterval());
    }

    @Test
    void butNotIfTheVarianceIsFinite() {
        assertEquals(
                List.of(), run("Ks = 'normal(30, 7.5, lower=0)'", "Ks^-0.3", "").warnings());
    }

    @ParameterizedTest
    @CsvSource({"srs, 16, 5", "lhs, 16, 5", "sobol, 16, 5", "srs, 64, 10", "lhs, 64, 10", "sobol, 64, 10"})
    void aLognormalsSdHoldsAtSmallBudgets(String method, int size, int replicates) {
        int copies = 400;
        long held = run(
                        "x = { dist = 'lognormal(mu=0, sigma=1)', count = " + copies + " }",
                        "x",
                        "methods = ['" + method + "']\nquantiles = []\nsize = " + size + "\nreplicates = " + replicates)
                .outputs()
                .stream()
                .filter(output -> holds(Math.sqrt(Math.E * (Math.E - 1)), output.sd()))
                .count();
        assertTrue(held >= 0.95 * copies - 3 * Math.sqrt(0.95 * 0.05 * copies), held + " of " + copies);
    }

    private static Effects sensitivity(String inputs, String formula) {
        return new Sensitivity(Experiments.read(text(inputs, formula)).model(), 512, 8, 1, 0.95)
                .run(1, Monitor.none())
                .orElseThrow();
    }

    @Test
    void theSobolIndexOfAnInputThatNeverChangedIsNotSaidToBeZero() {
        Effects effects = sensitivity("base = 'normal(100, 10)'\nhit = 'bernoulli(1e-4)'", "base + 1e5 * hit");
        Effect hit = effects.outputs().get("y").getLast();
        assertTrue(holds(0.9999, hit.first()) && holds(0.9999, hit.total()), "" + hit);
        assertTrue(effects.warnings().getFirst().contains("hit is 1"), "" + effects.warnings());
    }

    @Test
    void anInfiniteVarianceGivesSobolIndicesNoIntervals() {
        Effects effects = sensitivity("a = 'pareto(shape=1.5, scale=1)'\nb = 'normal(0, 1)'", "a + b");
        assertFalse(effects.outputs().get("y").getFirst().first().hasInterval());
        assertTrue(effects.warnings().getFirst().contains("infinite variance"), "" + effects.warnings());
    }
}
