package org.tessera.core.sampling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tessera.core.call.Arguments;
import org.tessera.core.random.RandomStream;

/** The uniforms that each method gives a model that draws on demand. */
class SupplyTest {
    /** Returns an input's draws, by draw and run. */
    private static double[][] draws(String method, Arguments options, String input, int draws, int size) {
        Supply supply = Methods.named(method)
                .design(options, List.of(), size)
                .supply(RandomStream.of(1), List.of("a", "b"))
                .orElseThrow();
        double[][] columns = new double[draws][size];
        for (int run = 0; run < size; run++) {
            DoubleSupplier uniforms = supply.uniforms(input, run);
            for (double[] column : columns) {
                column[run] = uniforms.getAsDouble();
            }
        }
        return columns;
    }

    private static long strataHit(DoubleStream values, int strata) {
        return values.mapToInt(u -> (int) (u * strata)).distinct().count();
    }

    @ParameterizedTest
    @CsvSource({"lhs, 1", "lhs, 100", "lhs, 129", "ds, 33", "systematic, 50", "sobol, 64"})
    void everyDrawIsStratifiedAcrossTheRuns(String method, int size) {
        for (double[] column : draws(method, Arguments.NONE, "b", 700, size)) {
            assertEquals(size, strataHit(Arrays.stream(column), size));
        }
    }

    @Test
    void theFirstDrawsUnderSobolAreItsFirstCoordinates() {
        double[] a = draws("sobol", Arguments.NONE, "a", 1, 64)[0];
        double[] b = draws("sobol", Arguments.NONE, "b", 1, 64)[0];
        assertEquals(
                64,
                IntStream.range(0, 64)
                        .map(i -> 8 * (int) (8 * a[i]) + (int) (8 * b[i]))
                        .distinct()
                        .count());
    }

    @Test
    void rdsStratifiesAcrossTheRunsOfEachSubRun() {
        for (double[] column : draws("rds", Arguments.NONE.with("primes", new double[] {7, 11}), "a", 50, 18)) {
            assertEquals(7, strataHit(Arrays.stream(column, 0, 7), 7));
            assertEquals(11, strataHit(Arrays.stream(column, 7, 18), 11));
        }
    }

    /** For independent uniform shuffles of n, the correlation of two has variance 1 / (n - 1). */
    @ParameterizedTest
    @ValueSource(ints = {10, 100, 256, 1025})
    void successiveDrawsAreShuffledIndependently(int size) {
        int pairs = 4000;
        double[][] columns = draws("ds", Arguments.NONE, "a", 2 * pairs, size);
        double variance = (1 - 1.0 / size / size) / 12;
        double meanSquare = IntStream.range(0, pairs)
                .mapToDouble(p -> IntStream.range(0, size)
                                .mapToDouble(i -> (columns[2 * p][i] - 0.5) * (columns[2 * p + 1][i] - 0.5))
                                .average()
                                .orElseThrow()
                        / variance)
                .map(r -> r * r)
                .average()
                .orElseThrow();
        assertEquals(1, meanSquare * (size - 1), 4 * Math.sqrt(2.0 / pairs));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ds", "lhs"})
    void alongARunEachSetIsStratifiedAndANewOneFollows(String method) {
        double[][] columns = draws(method, Arguments.NONE.with("along", true).with("n", 20), "a", 60, 3);
        for (int set = 0; set < 3; set++) {
            assertEquals(
                    20,
                    strataHit(Arrays.stream(columns, 20 * set, 20 * set + 20).mapToDouble(column -> column[2]), 20));
        }
    }

    /** Ourbih-Tari and Guebli's exponential, with the first variance corrected. */
    @Test
    void theGeneratorGivesEachSubRunsResults() {
        var generator = new RefinedDescriptiveGenerator(1, Arguments.NONE.with("primes", new double[] {7, 11, 13}));
        for (int i = 0; i < 33; i++) {
            generator.observe(-Math.log(1 - generator.next("x")));
        }
        List<RefinedDescriptiveGenerator.SubRun> subRuns = generator.subRuns();
        assertEquals(
                List.of("7 of 7", "11 of 11", "13 of 13", "2 of 7"),
                subRuns.stream()
                        .map(subRun -> subRun.count() + " of " + subRun.prime())
                        .toList());
        assertArrayEquals(
                new double[] {0.95134, 0.68596, 0.96884, 0.77260, 0.97359, 0.79889},
                subRuns.stream()
                        .limit(3)
                        .flatMapToDouble(subRun -> DoubleStream.of(subRun.mean(), subRun.variance()))
                        .toArray(),
                5e-6);
    }

    @Test
    void theGeneratorsInputsShareTheirPrimesAndNothingElse() {
        var both = new RefinedDescriptiveGenerator(5, Arguments.NONE);
        var alone = new RefinedDescriptiveGenerator(5, Arguments.NONE);
        double[] x = DoubleStream.generate(() -> both.next("x")).limit(200_000).toArray();
        both.observe(0);
        double[] y = DoubleStream.generate(() -> both.next("y")).limit(1000).toArray();
        assertArrayEquals(
                y,
                DoubleStream.generate(() -> {
                            double u = alone.next("y");
                            alone.observe(u);
                            return u;
                        })
                        .limit(1000)
                        .toArray());
        int prime = alone.subRuns().getFirst().prime();
        assertFalse(Arrays.equals(x, 0, prime, y, 0, prime));
        assertArrayEquals(
                Arrays.stream(x, 0, prime).sorted().toArray(),
                Arrays.stream(y, 0, prime).sorted().toArray());
    }
}
