package org.tessera.core.sampling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tessera.core.call.Arguments;
import org.tessera.core.random.RandomStream;

/** The property that defines each method. What all methods share is in the contract test. */
class MethodsTest {
    private static List<Dimension> dimensions(int count) {
        return IntStream.range(0, count).mapToObj(j -> new Dimension("x", j)).toList();
    }

    private static double[][] draw(
            SamplingMethod method, Arguments options, List<Dimension> dimensions, int size, int seed) {
        double[][] columns = new double[dimensions.size()][size];
        method.design(options, dimensions, size).draw(RandomStream.of(seed), columns, new double[0]);
        return columns;
    }

    private static void assertOneInEachStratum(double[] column) {
        assertEquals(
                column.length,
                Arrays.stream(column)
                        .mapToInt(u -> (int) (u * column.length))
                        .distinct()
                        .count());
    }

    private static double[] midpoints(int n) {
        return IntStream.range(0, n).mapToDouble(i -> (i + 0.5) / n).toArray();
    }

    @Test
    void dsShufflesTheMidpointsForEachInput() {
        double[][] columns = draw(Methods.DS, Arguments.NONE, dimensions(2), 31, 1);
        assertFalse(Arrays.equals(columns[0], columns[1]));
        for (double[] column : columns) {
            assertArrayEquals(midpoints(31), Arrays.stream(column).sorted().toArray());
        }
    }

    @Test
    void lhsHasOnePointInEachStratum() {
        Arrays.stream(draw(Methods.LHS, Arguments.NONE, dimensions(3), 1000, 1))
                .forEach(MethodsTest::assertOneInEachStratum);
    }

    @Test
    void everyOrderOfAShuffleIsEquallyLikely() {
        int draws = 24_000;
        for (SamplingMethod method : List.of(Methods.LHS, Methods.DS, Methods.RDS)) {
            Arguments options =
                    method == Methods.RDS ? Arguments.NONE.with("primes", new double[] {5}) : Arguments.NONE;
            var counts = new HashMap<String, Integer>();
            for (double[] column : draw(method, options, dimensions(draws), 5, 1)) {
                counts.merge(
                        Arrays.toString(Arrays.stream(column)
                                .mapToInt(u -> (int) (5 * u))
                                .toArray()),
                        1,
                        Integer::sum);
            }
            assertEquals(120, counts.size());
            double chiSquared = counts.values().stream()
                    .mapToDouble(n -> (n - 200.0) * (n - 200) / 200)
                    .sum();
            assertEquals(
                    119, chiSquared, 4 * Math.sqrt(2 * 119), method.signature().name());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 1 << 20, Design.MAX_SIZE})
    void noBitsReachTheEdgeOfAStratum(int count) {
        var strata = new Strata(count);
        assertTrue(strata.point(0, 0) > 0);
        assertTrue(strata.point(count - 1, -1) < 1);
    }

    @Test
    void addingAnInputLeavesTheOthersAlone() {
        var a = new Dimension("a", 0);
        for (SamplingMethod method : List.of(Methods.SRS, Methods.LHS, Methods.DS, Methods.RDS)) {
            assertArrayEquals(
                    draw(method, Arguments.NONE, List.of(a), 100, 1)[0],
                    draw(method, Arguments.NONE, List.of(new Dimension("b", 0), a), 100, 1)[1]);
        }
    }

    @Test
    void rdsRunsDescriptiveSamplesOfTheListedPrimesAndEndsPartWay() {
        for (double[] column :
                draw(Methods.RDS, Arguments.NONE.with("primes", new double[] {11, 7}), dimensions(2), 22, 1)) {
            assertArrayEquals(
                    midpoints(11), Arrays.stream(column, 0, 11).sorted().toArray());
            assertArrayEquals(
                    midpoints(7), Arrays.stream(column, 11, 18).sorted().toArray());
            assertEquals(
                    4,
                    Arrays.stream(column, 18, 22)
                            .filter(u -> Arrays.binarySearch(midpoints(11), u) >= 0)
                            .distinct()
                            .count());
        }
    }

    @Test
    void rdsUsesEveryPrimeBeforeItRepeatsOne() {
        var pool = PrimePool.of(Arguments.NONE.with("min_prime", 10).with("max_prime", 20), 1);
        int[] primes = pool.cover(120, RandomStream.of(1));
        assertArrayEquals(
                new int[] {11, 13, 17, 19}, Arrays.stream(primes, 0, 4).sorted().toArray());
        assertArrayEquals(
                new int[] {11, 13, 17, 19},
                Arrays.stream(primes, 4, primes.length).sorted().toArray());
    }

    @Test
    void rdsDrawsPrimesFromSevenToTheSizeByDefault() {
        var pool = PrimePool.of(Arguments.NONE, 100);
        int[] seen = IntStream.range(0, 200)
                .flatMap(seed -> Arrays.stream(pool.cover(100, RandomStream.of(seed))))
                .distinct()
                .sorted()
                .toArray();
        assertArrayEquals(IntStream.rangeClosed(7, 100).filter(Primes::isPrime).toArray(), seen);
    }

    @Test
    void shiftedRdsHasOneOffsetForEachInputAndSubRun() {
        var offsets = new HashSet<Long>();
        for (double[] column : draw(
                Methods.RDS,
                Arguments.NONE.with("primes", new double[] {7}).with("shift", true),
                dimensions(3),
                14,
                1)) {
            assertOneInEachStratum(Arrays.copyOf(column, 7));
            Arrays.stream(column).forEach(u -> offsets.add(Math.round(1e9 * (7 * u % 1))));
        }
        assertEquals(3 * 2, offsets.size());
    }

    @Test
    void equalWeightsGiveAPartialSubRunItsFullShare() {
        double[] weights = new double[10];
        Methods.RDS
                .design(Arguments.NONE.with("primes", new double[] {7, 11}).with("weights", "equal"), dimensions(1), 10)
                .draw(RandomStream.of(1), new double[1][10], weights);
        assertEquals(0.5 / 7, weights[6], 1e-16);
        assertEquals(0.5 / 3, weights[7], 1e-16);
    }

    private static int sharedDigits(double a, double b) {
        return Integer.numberOfLeadingZeros((int) (long) (a * 0x1p32) ^ (int) (long) (b * 0x1p32));
    }

    /** A nested scramble is exactly a map that keeps the number of leading digits that any two points share. */
    @Test
    void sobolIsANestedScrambleOfJoeAndKuosSequence() {
        int size = 300;
        int dimension = 1000;
        var generator = new SobolSequenceGenerator(dimension);
        double[][] plain = new double[512][];
        for (int i = 0; i < plain.length; i++) {
            plain[i ^ i >> 1] = generator.nextVector();
        }
        double[][] columns = draw(Methods.SOBOL, Arguments.NONE, dimensions(dimension), size, 1);
        for (int j : new int[] {0, 1, 2, 7, 40, 999}) {
            for (int a = 0; a < size; a++) {
                for (int b = 0; b < a; b++) {
                    assertEquals(sharedDigits(plain[a][j], plain[b][j]), sharedDigits(columns[j][a], columns[j][b]));
                }
            }
        }
    }

    /**
     * Under Owen's scramble the mean of n points is a sum of n independent offsets: variance 1 / (12 n^3), near normal.
     */
    @Test
    void sobolErrorsHaveOwensVarianceAndNoHeavyTail() {
        int n = 64;
        int replicates = 5000;
        double second = 0;
        double fourth = 0;
        Design design = Methods.SOBOL.design(Arguments.NONE, dimensions(3), n);
        double[][] columns = new double[3][n];
        for (int r = 0; r < replicates; r++) {
            design.draw(RandomStream.of(r), columns, new double[0]);
            double z = (Arrays.stream(columns[2]).average().orElseThrow() - 0.5) * Math.sqrt(12.0 * n * n * n);
            second += z * z / replicates;
            fourth += z * z * z * z / replicates;
        }
        assertEquals(1, second, 4 * Math.sqrt(2.0 / replicates));
        assertEquals(3 - 1.2 / n, fourth, 4 * Math.sqrt(96.0 / replicates));
    }

    @Test
    void sobolFillsDimensionsPastItsTableWithLhs() {
        assertOneInEachStratum(draw(Methods.SOBOL, Arguments.NONE, dimensions(1002), 100, 1)[1001]);
    }

    @Test
    void sobolHintsAtAPowerOfTwo() {
        assertEquals(
                List.of(),
                Methods.SOBOL.design(Arguments.NONE, dimensions(1), 1024).warnings());
        assertTrue(Methods.SOBOL
                .design(Arguments.NONE, dimensions(1), 1000)
                .warnings()
                .getFirst()
                .contains("512 or 1024"));
    }
}
