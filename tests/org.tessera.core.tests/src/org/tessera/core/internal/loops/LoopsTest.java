package org.tessera.core.internal.loops;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tests' JVM allows the Vector API as the launcher does. */
class LoopsTest {
    private static final Loops PLAIN = new PlainLoops();
    private static final double[] ODD = {0, -0.0, -1, 708, -708, 1e-310, Double.MAX_VALUE, 1 / 0.0, Double.NaN};

    private interface Use {
        boolean on(Loops loops, double[] results);
    }

    private static void assertSameBits(int count, Use use) {
        double[] expected = new SplittableRandom(1).doubles(count + 3).toArray();
        double[] found = expected.clone();
        assertEquals(use.on(PLAIN, expected), use.on(VectorModule.load().orElseThrow(), found));
        assertArrayEquals(expected, found);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 8, 77, 1100, 4500})
    void theVectorLoopsGiveThePlainOnesBits(int count) {
        var random = new SplittableRandom(count);
        double[] rows =
                random.doubles(PlainLoops.row(0.5, true, 3) + Loops.TERMS).toArray();
        double[] uniforms = random.doubles(count + 2)
                .map(u -> u < 0.5 ? 16 * Math.pow(u, 5) : u)
                .toArray();
        double[] x = random.doubles(count).map(u -> 700 * u * u * u).toArray();
        assertSameBits(count, (loops, results) -> loops.polynomials(rows, 3, uniforms, 2, results, count));
        assertSameBits(count, (loops, results) -> loops.scale(x, results, count));
        assertSameBits(count, (loops, results) -> {
            loops.mantissas(x, results, count);
            return loops.addExponents(x, results, count);
        });
        for (boolean squared : new boolean[] {false, true}) {
            assertSameBits(2 * Loops.LANES, (loops, lanes) -> {
                Arrays.fill(lanes, x[0]);
                loops.range(x, count & -Loops.STRIDE, lanes);
                loops.sum(x, count & -Loops.STRIDE, 3, 0.25, squared, lanes);
                loops.weightedSum(x, uniforms, count & -Loops.STRIDE, 3, 0.25, squared, lanes);
                return false;
            });
        }
        assertSameBits(count, (loops, results) -> {
            loops.uniforms(count, results, count);
            return false;
        });
    }

    @Test
    void bothReportEveryValueThatTheyCannotCompute() {
        for (Loops loops : List.of(PLAIN, VectorModule.load().orElseThrow())) {
            for (int place = 0; place < 17; place += 4) {
                for (double odd : ODD) {
                    double[] x = new double[17];
                    Arrays.fill(x, 0.3);
                    x[place] = odd;
                    assertEquals(Math.abs(odd) >= 708, loops.scale(x, new double[17], 17));
                    assertEquals(
                            !(odd >= Double.MIN_NORMAL && Double.isFinite(odd)),
                            loops.addExponents(x, new double[17], 17));
                    double[] rows = new double[PlainLoops.row(0.5, true, 0) + Loops.TERMS];
                    rows[0] = Double.NaN;
                    x[place] = 1e-9;
                    assertTrue(loops.polynomials(rows, 0, x, 0, new double[17], 17));
                }
            }
        }
    }

    @Test
    void theUniformsAreThoseOfTheLibrarysSplitMix() {
        double[] uniforms = new double[50];
        PLAIN.uniforms(-7, uniforms, uniforms.length);
        var reference = new SplitMix64(-7L);
        for (double uniform : uniforms) {
            assertEquals(((reference.nextLong() >>> 12) + 0.5) * 0x1p-52, uniform);
        }
    }
}
