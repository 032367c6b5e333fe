package org.tessera.core.sampling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tessera.core.call.Arguments;
import org.tessera.core.random.RandomStream;

/** The property that defines each of the survey's methods. */
class SurveyMethodsTest {
    private static Design design(String method, Arguments options, int d, int size) {
        return Methods.named(method)
                .design(
                        options,
                        IntStream.range(0, d)
                                .mapToObj(j -> new Dimension("x", j))
                                .toList(),
                        size);
    }

    private static double[][] draw(String method, Arguments options, int d, int size, int seed) {
        double[][] columns = new double[d][size];
        design(method, options, d, size).draw(RandomStream.of(seed), columns, new double[size]);
        return columns;
    }

    /** Counts the boxes that hold a point, when each axis is cut into some equal parts. */
    private static long boxesHit(double[][] columns, int... parts) {
        return IntStream.range(0, columns[0].length)
                .mapToObj(i -> IntStream.range(0, parts.length)
                        .mapToObj(j -> (int) (columns[j][i] * parts[j]))
                        .toList())
                .distinct()
                .count();
    }

    @Test
    void haltonPutsOnePointInEachBoxOfPrimePowers() {
        assertEquals(360, boxesHit(draw("halton", Arguments.NONE, 3, 360, 1), 8, 9, 5));
        assertEquals(343, boxesHit(draw("halton", Arguments.NONE, 4, 343, 2), 1, 1, 1, 343));
    }

    @Test
    void faureIsANetOfQualityZero() {
        double[][] columns = draw("faure", Arguments.NONE, 5, 625, 1);
        for (int shape = 0; shape < 625; shape++) {
            int[] parts = {1, 1, 1, 1, 1};
            for (int rest = shape, digit = 0; digit < 4; digit++, rest /= 5) {
                parts[rest % 5] *= 5;
            }
            assertEquals(625, boxesHit(columns, parts), Arrays.toString(parts));
        }
        assertEquals(List.of(), design("faure", Arguments.NONE, 5, 1250).warnings());
        assertTrue(
                design("faure", Arguments.NONE, 5, 4096).warnings().getFirst().contains("try 3125 or 6250"));
    }

    /** After the tent, cos(pi u) is a Fourier mode, which a lattice sums exactly unless it lies in the dual. */
    @ParameterizedTest
    @ValueSource(ints = {1000, 1021, 4096})
    void aLatticeIntegratesLowFrequenciesExactly(int size) {
        double[][] u = draw("lattice", Arguments.NONE, 3, size, 1);
        for (int mode = 1; mode < 125; mode++) {
            int[] h = {mode % 5, mode / 5 % 5, mode / 25};
            assertEquals(
                    0,
                    IntStream.range(0, size)
                            .mapToDouble(i -> Math.cos(Math.PI * h[0] * u[0][i])
                                    * Math.cos(Math.PI * h[1] * u[1][i])
                                    * Math.cos(Math.PI * h[2] * u[2][i]))
                            .average()
                            .orElseThrow(),
                    1e-12,
                    Arrays.toString(h));
        }
    }

    /** The best lattice of a Fibonacci size in two dimensions is known. */
    @Test
    void theSearchFindsTheFibonacciLattice() {
        assertArrayEquals(new int[] {1, 233}, GeneratingVector.search(610, 2));
    }

    @Test
    void antitheticPointsComeInMirroredPairs() {
        for (double[] column : draw("antithetic", Arguments.NONE, 2, 101, 1)) {
            IntStream.range(0, 50).forEach(pair -> assertEquals(1, column[2 * pair] + column[2 * pair + 1]));
            assertEquals(101, Arrays.stream(column).distinct().count());
        }
    }

    @Test
    void systematicPointsAreEvenlySpacedFromAnOffsetOfTheirOwn() {
        double[][] columns = draw("systematic", Arguments.NONE, 2, 50, 1);
        Arrays.stream(columns).forEach(Arrays::sort);
        assertNotEquals(columns[0][0], columns[1][0]);
        IntStream.range(0, 50).forEach(i -> assertEquals(columns[1][0] + i / 50.0, columns[1][i], 1e-14));
    }

    @Test
    void stratifiedGivesEachStratumItsShareOfTheWeight() {
        Design design = design("stratified", Arguments.NONE.with("by", "x[2]").with("strata", 7), 2, 100);
        double[][] columns = new double[2][100];
        double[] weights = new double[100];
        design.draw(RandomStream.of(1), columns, weights);
        double[] shares = new double[7];
        IntStream.range(0, 100).forEach(i -> shares[(int) (7 * columns[1][i])] += weights[i]);
        Arrays.stream(shares).forEach(share -> assertEquals(1 / 7.0, share, 1e-15));
    }

    /** The upper stratum's sd is 4 times the lower's, so it gets 0.9 * 4/5 + 0.1 / 2 of the points. */
    @Test
    void neymanAllocatesByEachStratumsSd() {
        Design design = design("stratified", Arguments.NONE.with("strata", 2).with("allocation", "neyman"), 1, 1002)
                .tuned(pilot -> {
                    double[][] columns = new double[1][pilot.size()];
                    pilot.draw(RandomStream.of(1), columns, new double[0]);
                    Arrays.setAll(columns[0], i -> (columns[0][i] < 0.5 ? 1 : 4) * (i % 2));
                    return columns;
                });
        double[][] columns = new double[1][1002];
        design.draw(RandomStream.of(2), columns, new double[1002]);
        assertEquals(771, Arrays.stream(columns[0]).filter(u -> u > 0.5).count());
    }

    /** A whole cycle of m ranks has a mean whose variance is 2 / (m + 1) of that of m independent uniforms. */
    @Test
    void rankedSetsGainMcIntyresFactor() {
        int draws = 40_000;
        double[] means = Arrays.stream(draw("rss", Arguments.NONE.with("set", 5), draws, 5, 1))
                .mapToDouble(column -> Arrays.stream(column).average().orElseThrow())
                .toArray();
        double expected = 1 / 12.0 / 5 * 2 / 6;
        assertEquals(
                expected,
                Arrays.stream(means)
                        .map(mean -> Math.pow(mean - 0.5, 2))
                        .average()
                        .orElseThrow(),
                4 * expected * Math.sqrt(2.0 / draws));
    }

    /** With a set of 3 and k = 1 every value is the median of three, whose cdf is 3u^2 - 2u^3. */
    @Test
    void clampedRanksLeaveOutTheExtremes() {
        int size = 100_000;
        double share = 3 * 0.04 - 2 * 0.008;
        assertEquals(
                share,
                Arrays.stream(draw("lrss", Arguments.NONE.with("set", 3), 1, size, 1)[0])
                                .filter(u -> u < 0.2)
                                .count()
                        / (double) size,
                4 * Math.sqrt(share * (1 - share) / size));
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 2000, 5000})
    void selectiveDrawsMidpointsWithoutReplacement(int grid) {
        double[][] columns = draw("selective", Arguments.NONE.with("grid", grid), 1, 200, 1);
        assertEquals(200, boxesHit(columns, grid));
        Arrays.stream(columns[0]).forEach(u -> assertEquals(0.5, u * grid % 1, 1e-9));
    }
}
