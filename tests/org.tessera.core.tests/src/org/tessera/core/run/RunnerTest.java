package org.tessera.core.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.internal.evaluate.ScenarioSet;
import org.tessera.core.internal.run.MemoryEstimate;
import org.tessera.core.model.Model;
import org.tessera.core.random.RandomStream;
import org.tessera.core.result.MethodResult;
import org.tessera.core.result.OutputResult;
import org.tessera.core.sampling.Design;
import org.tessera.core.sampling.Methods;

class RunnerTest {
    private static final Model PRODUCT = Models.of(3, u -> u[0] * Math.exp(u[1]) / (0.01 + u[2]));

    @ParameterizedTest
    @CsvSource({"100, 37", "7, 5000", "1000, 2500", "1100000, 3"})
    @Tag("slow")
    void theThreadCountChangesNoBit(int size, int replicates) {
        for (Plan plan : List.of(
                Models.plan(PRODUCT, Methods.SOBOL, size, replicates, 0.1, 0.5),
                Models.plan(Models.weighted(PRODUCT, size), replicates, 0.1, 0.5))) {
            List<OutputResult> alone = Models.run(PRODUCT, plan, 1).outputs();
            assertEquals(alone, Models.run(PRODUCT, plan, 2).outputs());
            assertEquals(alone, Models.run(PRODUCT, plan, 7).outputs());
        }
    }

    @Test
    void aCancelledRunIsTheRunOfItsFirstReplicates() {
        var shares = new ArrayList<Double>();
        var seen = new AtomicReference<MethodResult>();
        MethodResult cancelled = new Runner(PRODUCT, 2)
                .run(Models.plan(PRODUCT, Methods.LHS, 1000, 1_000_000_000, 0.5), (share, partial) -> {
                    shares.add(share);
                    partial.get().map(List::getFirst).ifPresent(seen::set);
                    return seen.get() == null || seen.get().replicates() < 1500;
                })
                .getFirst();
        assertTrue(shares.getLast() > 0 && shares.getLast() < 1);
        assertEquals(shares.stream().sorted().toList(), shares);
        for (MethodResult result : List.of(seen.get(), cancelled)) {
            assertEquals(
                    Models.run(PRODUCT, Models.plan(PRODUCT, Methods.LHS, 1000, result.replicates(), 0.5), 1)
                            .outputs(),
                    result.outputs());
        }
    }

    @Test
    void cancellingDoesNotWaitForASlowModel() {
        var release = new Semaphore(0);
        Model stuck = Models.of(1, u -> {
            release.acquireUninterruptibly();
            return 0;
        });
        assertEquals(
                List.of(), new Runner(stuck, 2).run(Models.plan(stuck, Methods.SRS, 1, 2), (share, partial) -> false));
        release.release(2);
    }

    @Test
    void anInterruptCancelsAndIsKept() {
        Thread.currentThread().interrupt();
        List<MethodResult> result =
                new Runner(PRODUCT, 2).run(Models.plan(PRODUCT, Methods.SRS, 1000, 1_000_000_000), Monitor.none());
        assertTrue(Thread.interrupted());
        assertTrue(result.stream().allMatch(partial -> partial.replicates() < 1_000_000_000));
    }

    @Test
    void anUndefinedOutputNamesTheSameInputsOnAnyThreadCount() {
        Model model = Models.of(2, u -> Math.log(u[1] - 1e-4));
        Plan plan = Models.plan(model, Methods.SRS, 100, 5000, 0.5);
        String message = assertThrows(RunException.class, () -> Models.run(model, plan, 1))
                .getMessage();
        Matcher named = Pattern.compile("output y is undefined when u\\[1] = \\S+, u\\[2] = (\\S+)\\. ")
                .matcher(message);
        assertTrue(named.find(), message);
        assertTrue(Double.parseDouble(named.group(1)) < 1e-4);
        assertEquals(
                message,
                assertThrows(RunException.class, () -> Models.run(model, plan, 5))
                        .getMessage());
    }

    @Test
    void aModelThatThrowsFailsTheRun() {
        Model model = Models.of(1, u -> {
            throw new AssertionError("broken");
        });
        assertTrue(assertThrows(RunException.class, () -> Models.run(model, Models.plan(model, Methods.SRS, 10, 10), 2))
                .getMessage()
                .contains("broken"));
    }

    private record Faulty(double coordinate, double weight) implements Design {
        @Override
        public int size() {
            return 2;
        }

        @Override
        public boolean weighted() {
            return true;
        }

        @Override
        public void draw(RandomStream replicate, double[][] columns, double[] weights) {
            Arrays.stream(columns).forEach(column -> Arrays.fill(column, coordinate));
            Arrays.fill(weights, weight);
        }
    }

    @ParameterizedTest
    @CsvSource({"1.3, 0.5, not strictly between", "0, 0.5, not strictly between", "0.5, 0.4, do not sum to 1"})
    void aFaultyMethodFailsTheRun(double coordinate, double weight, String expected) {
        Plan plan = Models.plan(new Faulty(coordinate, weight), 4);
        assertTrue(assertThrows(RunException.class, () -> Models.run(PRODUCT, plan, 1))
                .getMessage()
                .contains(expected));
    }

    @Test
    void soDoesOneThatIsFaultyInALaterReplicateAlone() {
        var draws = new AtomicInteger();
        var design = new Design() {
            @Override
            public int size() {
                return 2;
            }

            @Override
            public void draw(RandomStream replicate, double[][] columns, double[] weights) {
                Arrays.stream(columns).forEach(column -> Arrays.fill(column, 0.5));
                columns[2][1] = draws.incrementAndGet() == 40 ? 1.3 : 0.25;
            }
        };
        assertTrue(assertThrows(RunException.class, () -> Models.run(PRODUCT, Models.plan(design, 50), 1))
                .getMessage()
                .contains("1.3 is not strictly between"));
    }

    @Test
    void memoryLimitsTheThreadsAndThenTheRun() {
        long heap = 256 << 20;
        assertEquals(
                8,
                MemoryEstimate.threadsThatFit(
                        new ScenarioSet(PRODUCT, List.of()),
                        Models.plan(PRODUCT, Methods.LHS, 1000, 1_000_000_000, 0.5),
                        8,
                        1,
                        heap));
        int fewer = MemoryEstimate.threadsThatFit(
                new ScenarioSet(PRODUCT, List.of()), Models.plan(PRODUCT, Methods.LHS, 1_000_000, 32, 0.5), 8, 1, heap);
        assertTrue(fewer >= 1 && fewer < 8);
        Plan huge = Models.plan(PRODUCT, Methods.LHS, 10_000_000, 32, 0.5);
        assertTrue(assertThrows(
                        ArgumentException.class,
                        () -> MemoryEstimate.threadsThatFit(new ScenarioSet(PRODUCT, List.of()), huge, 8, 1, heap))
                .getMessage()
                .contains("Lower the size"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void theHeapThatARefusalSuggestsIsEnough(int times) {
        var study = new ScenarioSet(PRODUCT, List.of());
        Plan plan = Models.plan(PRODUCT, Methods.LHS, 10_000_000, 32, 0.5);
        String refusal = assertThrows(
                        ArgumentException.class, () -> MemoryEstimate.threadsThatFit(study, plan, 1, times, 256 << 20))
                .getMessage();
        assertTrue(refusal.contains("may use 256 MB"), refusal);
        long suggested = Long.parseLong(refusal.replaceFirst(".*-Xmx(\\d+)m", "$1")) << 20;
        assertEquals(1, MemoryEstimate.threadsThatFit(study, plan, 1, times, suggested));
    }

    /** Only the first replicate is kept, so the others may start before the windows are known, or after. */
    @Test
    void aReplicateThatStartsBeforeTheWindowsAreKnownChangesNoBit() {
        Model model = Models.of(1, u -> 1 / (0.01 + u[0]));
        Plan plan = Models.plan(model, Methods.SRS, 600_000, 4, 0.5);
        assertEquals(
                Models.run(model, plan, 1).outputs(), Models.run(model, plan, 4).outputs());
    }
}
