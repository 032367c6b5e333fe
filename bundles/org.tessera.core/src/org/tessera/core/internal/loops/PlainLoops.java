package org.tessera.core.internal.loops;

/** The loops for any JVM. */
public final class PlainLoops implements Loops {
    static final long LEAST_TAIL_BITS = Double.doubleToRawLongBits(LEAST_TAIL);
    static final long ONE = Double.doubleToRawLongBits(1);

    static final long ROOT_HALF = Double.doubleToRawLongBits(Math.sqrt(0.5));

    // SplitMix64, of Steele, Lea and Flood.
    static final long GAMMA = 0x9E3779B97F4A7C15L;
    static final long FIRST_MIX = 0xBF58476D1CE4E5B9L;
    static final long SECOND_MIX = 0x94D049BB133111EBL;

    /** Takes a double from 1 up to 2 to the midpoint of one of 2^52 equal parts of the unit interval. */
    public static final double TO_UNIFORM = 1 - 0x1p-53;

    /** Returns the polynomial whose row starts at some place. */
    public static double polynomial(double[] c, int at, double s) {
        double square = s * s;
        return c[at]
                + c[at + 4] * s
                + (c[at + 1] + c[at + 5] * s) * square
                + (c[at + 2] + c[at + 6] * s + (c[at + 3] + c[at + 7] * s) * square) * (square * square);
    }

    /** Returns where the row of a tail probability starts. */
    public static int row(double tail, boolean upper, int bits) {
        return (2 * (int) (Double.doubleToRawLongBits(tail) - LEAST_TAIL_BITS >>> 52 - bits) + (upper ? 1 : 0)) * TERMS;
    }

    @Override
    public boolean polynomials(double[] rows, int bits, double[] uniforms, int from, double[] values, int count) {
        return polynomials(rows, bits, uniforms, from, values, 0, count);
    }

    static boolean polynomials(
            double[] rows, int bits, double[] uniforms, int from, double[] values, int first, int end) {
        double sum = 0;
        for (int i = first; i < end; i++) {
            long lower = Double.doubleToRawLongBits(uniforms[from + i]);
            long gap = Double.doubleToRawLongBits(1 - uniforms[from + i]) - lower;
            long tail = Math.max(lower + (gap & gap >> 63), LEAST_TAIL_BITS);
            int at = (int) (2 * (tail - LEAST_TAIL_BITS >>> 52 - bits) + (gap >>> 63)) * TERMS;
            values[i] = polynomial(rows, at, Double.longBitsToDouble(tail << 12 + bits >>> 12 | ONE) - 1);
            sum += values[i];
        }
        return Double.isNaN(sum);
    }

    @Override
    public boolean scale(double[] x, double[] results, int count) {
        return scale(x, results, 0, count);
    }

    static boolean scale(double[] x, double[] results, int first, int end) {
        boolean left = false;
        for (int i = first; i < end; i++) {
            results[i] *= Double.longBitsToDouble(Double.doubleToRawLongBits(x[i] * PER_LOG_2 + TO_EXPONENT) << 52);
            if (Math.abs(x[i]) >= EXP_RANGE) {
                left = true;
            }
        }
        return left;
    }

    @Override
    public void mantissas(double[] x, double[] results, int count) {
        mantissas(x, results, 0, count);
    }

    static void mantissas(double[] x, double[] results, int first, int end) {
        for (int i = first; i < end; i++) {
            long bits = Double.doubleToRawLongBits(x[i]);
            results[i] = Double.longBitsToDouble(bits - (bits - ROOT_HALF & -1L << 52)) - 1;
        }
    }

    @Override
    public boolean addExponents(double[] x, double[] results, int count) {
        return addExponents(x, results, 0, count);
    }

    static boolean addExponents(double[] x, double[] results, int first, int end) {
        boolean left = false;
        for (int i = first; i < end; i++) {
            double k = Double.doubleToRawLongBits(x[i]) - ROOT_HALF >> 52;
            results[i] = k * LOG_2_HEAD + (results[i] + k * LOG_2_TAIL);
            if (!(x[i] >= Double.MIN_NORMAL && x[i] <= Double.MAX_VALUE)) {
                left = true;
            }
        }
        return left;
    }

    @Override
    public void range(double[] values, int count, double[] lanes) {
        for (int i = 0; i < count; i++) {
            int lane = i % LANES;
            // Seldom true, and true of NaN.
            if (!(values[i] >= lanes[lane] && values[i] <= lanes[LANES + lane])) {
                lanes[lane] = Math.min(lanes[lane], values[i]);
                lanes[LANES + lane] = Math.max(lanes[LANES + lane], values[i]);
            }
        }
    }

    @Override
    public void sum(double[] values, int count, double centre, double scale, boolean squared, double[] lanes) {
        for (int lane = 0; lane < LANES; lane++) {
            double sum = lanes[lane];
            for (int i = lane; i < count; i += STRIDE) {
                double a = (values[i] - centre) * scale;
                double b = (values[i + LANES] - centre) * scale;
                double c = (values[i + 2 * LANES] - centre) * scale;
                double d = (values[i + 3 * LANES] - centre) * scale;
                sum += squared ? a * a + b * b + (c * c + d * d) : a + b + (c + d);
            }
            lanes[lane] = sum;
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
        for (int lane = 0; lane < LANES; lane++) {
            double sum = lanes[lane];
            for (int i = lane; i < count; i += 2 * LANES) {
                double a = (values[i] - centre) * scale;
                double b = (values[i + LANES] - centre) * scale;
                sum += (squared ? a * a : a) * weights[i] + (squared ? b * b : b) * weights[i + LANES];
            }
            lanes[lane] = sum;
        }
    }

    /** Returns the uniform that the leading 52 of some bits stand for. */
    public static double uniform(long bits) {
        return Double.longBitsToDouble(ONE | bits >>> 12) - TO_UNIFORM;
    }

    @Override
    public void uniforms(long seed, double[] uniforms, int count) {
        uniforms(seed, uniforms, 0, count);
    }

    static void uniforms(long seed, double[] uniforms, int first, int end) {
        long state = seed + first * GAMMA;
        for (int i = first; i < end; i++) {
            state += GAMMA;
            long bits = (state ^ state >>> 30) * FIRST_MIX;
            bits = (bits ^ bits >>> 27) * SECOND_MIX;
            uniforms[i] = uniform(bits ^ bits >>> 31);
        }
    }
}
