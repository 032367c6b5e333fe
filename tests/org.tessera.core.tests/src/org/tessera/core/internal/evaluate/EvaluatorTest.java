package org.tessera.core.internal.evaluate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tessera.core.call.Arguments;
import org.tessera.core.distribution.Distributions;
import org.tessera.core.internal.schedule.Cancellation;
import org.tessera.core.model.Input;
import org.tessera.core.model.Model;
import org.tessera.core.run.RunException;

class EvaluatorTest {
    private static final Model LOG = Model.of(
            List.of(new Input(
                    "x",
                    Distributions.of("uniform", Arguments.NONE.with("min", -1).with("max", 3)),
                    2)),
            "y",
            x -> Math.log(x[0]) + x[1]);

    private final Evaluator evaluator = new Evaluator(new ScenarioSet(LOG, List.of()), LOG, false, Cancellation.NEVER);

    @Test
    void itRunsAModelAtAnyNumberOfChosenPoints() {
        for (int size : new int[] {2, 2 * Model.BLOCK + 7, 1}) {
            double[] first = IntStream.range(0, size)
                    .mapToDouble(i -> 0.3 + 0.6 * i / size)
                    .toArray();
            double[] second = Arrays.stream(first).map(u -> 1 - u).toArray();
            assertArrayEquals(
                    Arrays.stream(first)
                            .map(u -> Math.log(4 * u - 1) + 3 - 4 * u)
                            .toArray(),
                    evaluator.evaluate(PointSet.of(size, new double[][] {first, second}))
                            .outputs()[0],
                    1e-12);
        }
    }

    @Test
    void anUndefinedOutputIsAFailureOnlyForACallerWhoAsks() {
        Evaluation evaluation = evaluator.evaluate(PointSet.of(2, new double[][] {{0.5, 0.125}, {0.5, 0.75}}));
        assertEquals(Double.NaN, evaluation.outputs()[0][1]);
        String message =
                assertThrows(RunException.class, () -> evaluation.moments(0)).getMessage();
        assertTrue(message.contains("x[1] = -0.5, x[2] = 2"), message);
    }
}
