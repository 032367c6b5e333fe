package org.tessera.core.internal.loops;

import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.stream.LongStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops on the Vector API, with the operations of {@link PlainLoops} in the same order, and none fused.
 *
 * <p>No vector is passed to a method of ours, or carried from one turn of a loop to the next: where the JIT cannot see
 * its exact type, the code is a hundred times slower. Nor does a branch wait for rare data, which would send the
 * loop back to the interpreter: a loop returns a mask. The launcher has the methods named
 * {@code wide*} compiled early.
 */
final class VectorLoops implements Loops {
    private static final VectorSpecies<Double> DOUBLES =
            DoubleVector.SPECIES_PREFERRED.length() > LANES ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Long> LONGS = DOUBLES.withLanes(long.class);
    private static final int WIDTH = DOUBLES.length();

    private static final long[] STEPS =
            LongStream.rangeClosed(1, LANES).map(i -> i * PlainLoops.GAMMA).toArray();

    /** Half a row. */
    private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;

    private static final VectorShuffle<Double> SWAP_ONES = VectorShuffle.fromValues(FOUR, 1, 0, 3, 2);
    private static final VectorShuffle<Double> SWAP_TWOS = VectorShuffle.fromValues(FOUR, 2, 3, 0, 1);
    private static final VectorShuffle<Double> FIRST_TWO = VectorShuffle.fromValues(FOUR, 0, 1, 0, 1);
    private static final VectorShuffle<Double> LAST_TWO = VectorShuffle.fromValues(FOUR, 2, 3, 2, 3);
    private static final VectorMask<Double> ODD = VectorMask.fromValues(FOUR, false, true, false, true);
    private static final VectorMask<Double> HIGH = VectorMask.fromValues(FOUR, false, false, true, true);

    /** A narrow vector passes over values once for each part of the lanes. So many are still in the cache by then. */
    private static final int STRETCH = 2048;

    private static final int CHUNK = 512;
    private static final ThreadLocal<long[]> PLACES = ThreadLocal.withInitial(() -> new long[CHUNK]);

    @Override
    public boolean polynomials(double[] rows, int bits, double[] uniforms, int from, double[] values, int count) {
        long[] places = PLACES.get();
        int whole = count & -LANES;
        boolean left = PlainLoops.polynomials(rows, bits, uniforms, from, values, whole, count);
        for (int done = 0; done < whole; done += CHUNK) {
            int length = Math.min(CHUNK, whole - done);
            wideCells(bits, uniforms, from + done, places, values, done, length);
            left |= widePolynomials(rows, places, values, done, length) != 0;
        }
        return left;
    }

    private static void wideCells(
            int bits, double[] uniforms, int from, long[] places, double[] fractions, int to, int count) {
        for (int i = 0; i < count; i += WIDTH) {
            DoubleVector u = DoubleVector.fromArray(DOUBLES, uniforms, from + i);
            LongVector lower = u.reinterpretAsLongs();
            LongVector upper = DoubleVector.broadcast(DOUBLES, 1.0).sub(u).reinterpretAsLongs();
            LongVector tail = lower.min(upper).max(PlainLoops.LEAST_TAIL_BITS);
            LongVector pair = tail.sub(PlainLoops.LEAST_TAIL_BITS).lanewise(LSHR, 52 - bits);
            pair.add(pair).add(upper.sub(lower).lanewise(LSHR, 63)).intoArray(places, i);
            tail.lanewise(LSHL, 12 + bits)
                    .lanewise(LSHR, 12)
                    .or(PlainLoops.ONE)
                    .reinterpretAsDoubles()
                    .sub(1.0)
                    .intoArray(fractions, to + i);
        }
    }

    /** Loads four rows whole and transposes them while it sums, which is twice as fast as eight gathers. */
    private static long widePolynomials(double[] rows, long[] places, double[] values, int from, int count) {
        long left = 0;
        for (int i = 0; i < count; i += 4) {
            int at = (int) places[i] * TERMS;
            DoubleVector a = DoubleVector.fromArray(FOUR, rows, at + 4).mul(values[from + i]);
            a = a.add(DoubleVector.fromArray(FOUR, rows, at));
            at = (int) places[i + 1] * TERMS;
            DoubleVector b = DoubleVector.fromArray(FOUR, rows, at + 4).mul(values[from + i + 1]);
            b = b.add(DoubleVector.fromArray(FOUR, rows, at));
            at = (int) places[i + 2] * TERMS;
            DoubleVector c = DoubleVector.fromArray(FOUR, rows, at + 4).mul(values[from + i + 2]);
            c = c.add(DoubleVector.fromArray(FOUR, rows, at));
            at = (int) places[i + 3] * TERMS;
            DoubleVector d = DoubleVector.fromArray(FOUR, rows, at + 4).mul(values[from + i + 3]);
            d = d.add(DoubleVector.fromArray(FOUR, rows, at));

            DoubleVector s = DoubleVector.fromArray(FOUR, values, from + i);
            DoubleVector square = s.mul(s);
            DoubleVector ab = a.blend(b.rearrange(SWAP_ONES), ODD)
                    .add(a.rearrange(SWAP_ONES).blend(b, ODD).mul(square.rearrange(FIRST_TWO)));
            DoubleVector cd = c.blend(d.rearrange(SWAP_ONES), ODD)
                    .add(c.rearrange(SWAP_ONES).blend(d, ODD).mul(square.rearrange(LAST_TWO)));
            DoubleVector value = ab.blend(cd.rearrange(SWAP_TWOS), HIGH)
                    .add(ab.rearrange(SWAP_TWOS).blend(cd, HIGH).mul(square.mul(square)));
            value.intoArray(values, from + i);
            left |= value.compare(NE, value).toLong();
        }
        return left;
    }

    @Override
    public boolean scale(double[] x, double[] results, int count) {
        int whole = count & -LANES;
        return wideScale(x, results, whole) != 0 | PlainLoops.scale(x, results, whole, count);
    }

    private static long wideScale(double[] arguments, double[] results, int count) {
        long left = 0;
        for (int i = 0; i < count; i += WIDTH) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, arguments, i);
            LongVector k = x.mul(PER_LOG_2).add(TO_EXPONENT).reinterpretAsLongs();
            DoubleVector.fromArray(DOUBLES, results, i)
                    .mul(k.lanewise(LSHL, 52).reinterpretAsDoubles())
                    .intoArray(results, i);
            left |= x.abs().compare(GE, EXP_RANGE).toLong();
        }
        return left;
    }

    @Override
    public void mantissas(double[] x, double[] results, int count) {
        int whole = count & -LANES;
        wideMantissas(x, results, whole);
        PlainLoops.mantissas(x, results, whole, count);
    }

    private static void wideMantissas(double[] x, double[] results, int count) {
        for (int i = 0; i < count; i += WIDTH) {
            LongVector bits = DoubleVector.fromArray(DOUBLES, x, i).reinterpretAsLongs();
            bits.sub(bits.sub(PlainLoops.ROOT_HALF).and(-1L << 52))
                    .reinterpretAsDoubles()
                    .sub(1.0)
                    .intoArray(results, i);
        }
    }

    @Override
    public boolean addExponents(double[] x, double[] results, int count) {
        int whole = count & -LANES;
        return wideExponents(x, results, whole) != 0 | PlainLoops.addExponents(x, results, whole, count);
    }

    private static long wideExponents(double[] arguments, double[] results, int count) {
        long left = 0;
        for (int i = 0; i < count; i += WIDTH) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, arguments, i);
            // Through the bits of 2^52 + k + 1024, since AVX2 cannot convert a long.
            DoubleVector k = x.reinterpretAsLongs()
                    .add((1024L << 52) - PlainLoops.ROOT_HALF)
                    .lanewise(LSHR, 52)
                    .or(1075L << 52)
                    .reinterpretAsDoubles()
                    .sub(0x1p52 + 1024);
            DoubleVector.fromArray(DOUBLES, results, i)
                    .add(k.mul(LOG_2_TAIL))
                    .add(k.mul(LOG_2_HEAD))
                    .intoArray(results, i);
            left |= x.compare(GE, Double.MIN_NORMAL)
                            .and(x.compare(LE, Double.MAX_VALUE))
                            .toLong()
                    ^ (1 << WIDTH) - 1;
        }
        return left;
    }

    @Override
    public void range(double[] values, int count, double[] lanes) {
        for (int from = 0; from < count; from += STRETCH) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                wideRange(values, from, Math.min(count, from + STRETCH), lanes, lane);
            }
        }
    }

    private static void wideRange(double[] values, int from, int end, double[] lanes, int lane) {
        for (int i = from + lane; i < end; i += STRIDE) {
            DoubleVector a = DoubleVector.fromArray(DOUBLES, values, i);
            DoubleVector b = DoubleVector.fromArray(DOUBLES, values, i + LANES);
            DoubleVector c = DoubleVector.fromArray(DOUBLES, values, i + 2 * LANES);
            DoubleVector d = DoubleVector.fromArray(DOUBLES, values, i + 3 * LANES);
            a.min(b)
                    .min(c.min(d))
                    .min(DoubleVector.fromArray(DOUBLES, lanes, lane))
                    .intoArray(lanes, lane);
            a.max(b)
                    .max(c.max(d))
                    .max(DoubleVector.fromArray(DOUBLES, lanes, LANES + lane))
                    .intoArray(lanes, LANES + lane);
        }
    }

    @Override
    public void sum(double[] values, int count, double centre, double scale, boolean squared, double[] lanes) {
        for (int from = 0; from < count; from += STRETCH) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                wideSum(values, from + lane, Math.min(count, from + STRETCH), centre, scale, squared, lanes);
            }
        }
    }

    private static void wideSum(
            double[] values, int first, int end, double centre, double scale, boolean squared, double[] lanes) {
        DoubleVector centres = DoubleVector.broadcast(DOUBLES, centre);
        DoubleVector scales = DoubleVector.broadcast(DOUBLES, scale);
        int lane = first % LANES;
        for (int i = first; i < end; i += STRIDE) {
            DoubleVector a =
                    DoubleVector.fromArray(DOUBLES, values, i).sub(centres).mul(scales);
            DoubleVector b = DoubleVector.fromArray(DOUBLES, values, i + LANES)
                    .sub(centres)
                    .mul(scales);
            DoubleVector c = DoubleVector.fromArray(DOUBLES, values, i + 2 * LANES)
                    .sub(centres)
                    .mul(scales);
            DoubleVector d = DoubleVector.fromArray(DOUBLES, values, i + 3 * LANES)
                    .sub(centres)
                    .mul(scales);
            DoubleVector sum = DoubleVector.fromArray(DOUBLES, lanes, lane);
            if (squared) {
                sum.add(a.mul(a).add(b.mul(b)).add(c.mul(c).add(d.mul(d)))).intoArray(lanes, lane);
            } else {
                sum.add(a.add(b).add(c.add(d))).intoArray(lanes, lane);
            }
        }
    }

    @Override
    public void weightedSum(
            double[] values,
            double[] weights,
            int count,
            double centre,
            double scale,
            boolean squared,
            double[] lanes) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            wideWeightedSum(values, weights, count, centre, scale, squared, lanes, lane);
        }
    }

    private static void wideWeightedSum(
            double[] values,
            double[] weights,
            int count,
            double centre,
            double scale,
            boolean squared,
            double[] lanes,
            int lane) {
        DoubleVector centres = DoubleVector.broadcast(DOUBLES, centre);
        DoubleVector scales = DoubleVector.broadcast(DOUBLES, scale);
        for (int i = lane; i < count; i += 2 * LANES) {
            DoubleVector a =
                    DoubleVector.fromArray(DOUBLES, values, i).sub(centres).mul(scales);
            DoubleVector b = DoubleVector.fromArray(DOUBLES, values, i + LANES)
                    .sub(centres)
                    .mul(scales);
            DoubleVector ofA = DoubleVector.fromArray(DOUBLES, weights, i);
            DoubleVector ofB = DoubleVector.fromArray(DOUBLES, weights, i + LANES);
            DoubleVector sum = DoubleVector.fromArray(DOUBLES, lanes, lane);
            if (squared) {
                sum.add(a.mul(a).mul(ofA).add(b.mul(b).mul(ofB))).intoArray(lanes, lane);
            } else {
                sum.add(a.mul(ofA).add(b.mul(ofB))).intoArray(lanes, lane);
            }
        }
    }

    @Override
    public void uniforms(long seed, double[] uniforms, int count) {
        int whole = count & -LANES;
        wideUniforms(seed, uniforms, whole);
        PlainLoops.uniforms(seed, uniforms, whole, count);
    }

    private static void wideUniforms(long seed, double[] uniforms, int count) {
        LongVector steps = LongVector.fromArray(LONGS, STEPS, 0);
        for (int i = 0; i < count; i += WIDTH) {
            LongVector state = steps.add(seed + i * PlainLoops.GAMMA);
            LongVector bits = state.lanewise(XOR, state.lanewise(LSHR, 30)).mul(PlainLoops.FIRST_MIX);
            bits = bits.lanewise(XOR, bits.lanewise(LSHR, 27)).mul(PlainLoops.SECOND_MIX);
            bits.lanewise(XOR, bits.lanewise(LSHR, 31))
                    .lanewise(LSHR, 12)
                    .or(PlainLoops.ONE)
                    .reinterpretAsDoubles()
                    .sub(PlainLoops.TO_UNIFORM)
                    .intoArray(uniforms, i);
        }
    }
}
