package org.tessera.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.MethodResult;
import org.tessera.core.result.OutputResult;

class ControlsTest {
    private static MethodResult run(String input, String output, String method, int replicates) {
        return Experiments.run("[inputs]\nx = " + input + "\n[outputs]\ny = " + output
                        + "\n[run]\nsize = 256\nmethods = ['" + method + "']\nreplicates = " + replicates)
                .results()
                .getFirst();
    }

    /** For exp of a uniform, the best coefficient is 6 (3 - e), and leaves 1/61.4 of the variance. */
    @Test
    void theTextbookExample() {
        int replicates = 4000;
        MethodResult result = run("'uniform(0, 1)'", "{ formula = 'exp(x)', controls = ['x'] }", "srs", replicates);
        OutputResult y = result.outputs().getFirst();
        double variance = (Math.E * Math.E - 1) / 2 - Math.pow(Math.E - 1, 2);
        double best = 6 * (3 - Math.E);
        double residual = variance - best * best / 12;
        double coefficient = y.controls().get("x");
        assertEquals(32 * 32, result.pilot());
        assertEquals(best, coefficient, 4 * Math.sqrt(12 * residual / 29));
        assertEquals(Math.E - 1, y.mean().estimate(), 4 * y.mean().replicateSd() / Math.sqrt(replicates));
        double gain = variance / (residual + Math.pow(coefficient - best, 2) / 12);
        assertEquals(gain, y.mean().varianceRatio(), 4 * gain * Math.sqrt(2.0 / replicates));
        OutputResult plain =
                run("'uniform(0, 1)'", "'exp(x)'", "srs", replicates).outputs().getFirst();
        assertEquals(List.of(plain.sd(), plain.quantiles()), List.of(y.sd(), y.quantiles()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"srs", "lhs", "sobol", "simplex", "stratified(allocation=neyman)"})
    void aLinearOutputComesOutExactly(String method) {
        OutputResult y = run(
                        "{ dist = 'exponential(mean=2)', count = 2 }",
                        "{ formula = '3 * x[1] - x[2]', controls = 'x' }",
                        method,
                        8)
                .outputs()
                .getFirst();
        assertEquals(4, y.mean().estimate(), 1e-9);
        assertEquals(List.of("x[1]", "x[2]"), List.copyOf(y.controls().keySet()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ds", "antithetic"})
    void aControlThatTheMethodFixesIsLeftOut(String method) {
        assertEquals(
                Map.of("x[1]", 0.0),
                run(
                                "{ dist = 'normal(3e6, 1e6)', count = 2 }",
                                "{ formula = 'x[1]^2 * x[2]', controls = ['x[1]'] }",
                                method,
                                8)
                        .outputs()
                        .getFirst()
                        .controls());
    }

    /** Every replicate has 179 of 256 points above 0.30079, so only the control's jitter tells them apart. */
    @Test
    void aControlDoesNotHideThatReplicatesAgree() {
        Estimate mean = run("'uniform(0, 1)'", "{ formula = 'x > 0.30079', controls = ['x'] }", "lhs", 32)
                .outputs()
                .getFirst()
                .mean();
        assertTrue(mean.low() < 0.69921 && mean.high() > 0.69921, "" + mean);
    }

    @Test
    void onlyAnInputCanBeAControl() {
        assertEquals(
                List.of("4:35: a control must be an input", "4:44: unknown name 'zz'"),
                Experiments.problems("[inputs]\nx = 'normal(0, 1)'\n[outputs]\ny = { formula = 'x', "
                                + "controls = ['2 * x', 'zz'] }")
                        .stream()
                        .map(problem -> problem.split("[,;]")[0])
                        .toList());
    }
}
