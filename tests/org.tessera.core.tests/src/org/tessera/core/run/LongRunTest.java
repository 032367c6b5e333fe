package org.tessera.core.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tessera.core.internal.order.Ranking;
import org.tessera.core.internal.summary.ReplicateShape;
import org.tessera.core.model.Model;
import org.tessera.core.random.RandomStream;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.MethodResult;
import org.tessera.core.result.Quantile;
import org.tessera.core.sampling.Methods;

/** Past a million values, pooled quantiles come from a summary. Here they are checked against all the values. */
@Tag("slow")
class LongRunTest {
    private static final Double[] LEVELS = {0.001, 0.3, 0.5, 0.95};

    private static List<Quantile> compareWithExact(Model model, Plan plan) {
        int size = plan.design().size();
        boolean weighted = plan.design().weighted();
        double[] values = new double[size * plan.replicates()];
        double[] weights = new double[weighted ? values.length : 0];
        double[][] points = new double[model.inputs().getFirst().count()][size];
        double[] own = new double[weighted ? size : 0];
        double[][] outputs = new double[1][size];
        for (int r = 0; r < plan.replicates(); r++) {
            plan.design().draw(RandomStream.of(plan.seed()).substream(r), points, own);
            model.kernel().apply(points, outputs, size);
            System.arraycopy(outputs[0], 0, values, r * size, size);
            System.arraycopy(own, 0, weights, r * own.length, own.length);
        }
        var exact = new Ranking(values.length, LEVELS.length, weighted, 0);
        exact.load(
                values,
                weights,
                Arrays.stream(values).min().orElseThrow(),
                Arrays.stream(values).max().orElseThrow());
        assertTrue(values.length > 3 * ReplicateShape.KEPT_VALUES);
        List<Quantile> quantiles =
                Models.run(model, plan, 2).outputs().getFirst().quantiles();
        for (Quantile quantile : quantiles) {
            Estimate estimate = quantile.value();
            assertTrue(estimate.hasInterval());
            assertEquals(
                    exact.quantile(quantile.p()),
                    estimate.estimate(),
                    (estimate.high() - estimate.low()) / 2 / 10,
                    "at " + quantile.p());
        }
        return quantiles;
    }

    @Test
    void aHeavyTailUnderSrs() {
        Model model = Models.of(2, u -> u[0] / u[1]);
        compareWithExact(model, Models.plan(model, Methods.SRS, 1000, 8000, LEVELS));
    }

    @ParameterizedTest
    @CsvSource({"1024, 8000", "65536, 100", "2097152, 4"})
    void theTinyErrorOfOneSobolInput(int size, int replicates) {
        Model model = Models.of(1, u -> 1e3 + Math.log(u[0]));
        compareWithExact(model, Models.plan(model, Methods.SOBOL, size, replicates, LEVELS));
    }

    @Test
    void unequalWeights() {
        Model model = Models.of(2, u -> u[0] * u[1]);
        compareWithExact(model, Models.plan(Models.weighted(model, 2000), 2000, LEVELS));
    }

    @Test
    void atomsComeOutExactly() {
        // An atom at the bottom, and one in the middle of continuous values.
        Model model = Models.of(2, u -> u[1] < 0.001 ? 0.1 : Math.max(u[0] - 0.4, 0));
        List<Quantile> quantiles =
                compareWithExact(model, Models.plan(model, Methods.LHS, 1000, 8000, 0.3, 0.5, 0.502));
        assertEquals(0, quantiles.get(0).value().estimate());
        assertEquals(0.1, quantiles.get(1).value().estimate());
    }

    @Test
    void anEventComesOutAsZeroOrOne() {
        Model model = Models.of(2, u -> u[0] + u[1] < 1 ? 1 : 0);
        List<Quantile> quantiles = compareWithExact(model, Models.plan(model, Methods.SRS, 1000, 4000, 0.498, 0.502));
        assertEquals(
                List.of(0.0, 1.0),
                quantiles.stream().map(quantile -> quantile.value().estimate()).toList());
    }

    @Test
    void aQuantileThatLeavesItsWindowIsNotPassedOffAsPooled() {
        var calls = new AtomicInteger();
        Model drifting = Models.of(1, u -> u[0] + (calls.incrementAndGet() > ReplicateShape.KEPT_VALUES ? 0.5 : 0));
        MethodResult result = Models.run(drifting, Models.plan(drifting, Methods.SRS, 1024, 2000, 0.5), 1);
        assertFalse(result.outputs().getFirst().quantiles().getFirst().value().hasInterval());
        assertTrue(result.warnings().getFirst().contains("first replicates alone"));
    }
}
