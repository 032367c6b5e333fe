package org.tessera.core.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tessera.core.internal.work.Sharing;
import org.tessera.core.model.Model;
import org.tessera.core.random.RandomStream;
import org.tessera.core.sampling.Design;
import org.tessera.core.sampling.Methods;

class RelayTest {
    private static final int SIZE = 1 << 19;
    private static final Model MODEL = Models.of(8, u -> u[0] / u[7] + u[3]);

    /** Notes the arrays that it is given for the first column. */
    private record Watched(Design design, Set<double[]> seen) implements Design, Sharing.Columns {
        @Override
        public int size() {
            return design.size();
        }

        @Override
        public void draw(RandomStream replicate, double[][] columns, double[] weights) {
            draw(replicate, columns, weights, Sharing.ALONE);
        }

        @Override
        public void draw(RandomStream replicate, double[][] columns, double[] weights, Sharing sharing) {
            seen.add(columns[0]);
            ((Sharing.Columns) design).draw(replicate, columns, weights, sharing);
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "4, 2"})
    void threadsPassTheirColumnsOnAndChangeNoBit(int threads, int most) {
        var design = new Watched(Models.plan(MODEL, Methods.SOBOL, SIZE, 1).design(), ConcurrentHashMap.newKeySet());
        Plan plan = Models.plan(design, 5, 0.05, 0.5);
        var together = Models.run(MODEL, plan, threads).outputs();
        assertTrue(design.seen().size() <= most, design.seen().size() + " sets of columns");
        assertEquals(Models.run(MODEL, plan, 1).outputs(), together);
    }

    @Test
    void anUndefinedOutputNamesItsOwnInputsAfterTheColumnsHaveGone() {
        Model model = Models.of(8, u -> Math.log(u[5] - 1e-5));
        Plan plan = Models.plan(model, Methods.LHS, SIZE, 4, 0.5);
        String alone = assertThrows(RunException.class, () -> Models.run(model, plan, 1))
                .getMessage();
        assertTrue(alone.contains("output y is undefined when"), alone);
        assertEquals(
                alone,
                assertThrows(RunException.class, () -> Models.run(model, plan, 2))
                        .getMessage());
    }
}
