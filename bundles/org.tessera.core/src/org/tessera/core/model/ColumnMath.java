package org.tessera.core.model;

/**
 * exp and log of a whole column, for kernels. The JIT cannot vectorise a call of {@link Math#exp}, but it does
 * vectorise these polynomials, which makes them about three times as fast. The error is about one unit in the last
 * place.
 *
 * <p>The argument and the result must be different arrays.
 */
public final class ColumnMath {
    /** log 2 in two parts; the first is short enough for its product with any exponent to be exact. */
    private static final double LOG_2_HEAD = 0x1.62e42feep-1;

    private static final double LOG_2_TAIL = 0x1.a39ef35793c76p-33;
    private static final double PER_LOG_2 = 1.4426950408889634;
    /** Adding this rounds to a whole number and leaves it, as a biased exponent, in the lowest bits. */
    private static final double TO_EXPONENT = 0x1.8p52 + 1023;

    private static final long ROOT_HALF = Double.doubleToRawLongBits(Math.sqrt(0.5));

    private ColumnMath() {}

    /** Sets the first {@code count} results to e^x, as 2^k e^r with |r| at most log(2) / 2. */
    public static void exp(double[] x, double[] result, int count) {
        for (int i = 0; i < count; i++) {
            double k = x[i] * PER_LOG_2 + TO_EXPONENT - TO_EXPONENT;
            result[i] = x[i] - k * LOG_2_HEAD - k * LOG_2_TAIL;
        }
        for (int i = 0; i < count; i++) {
            double r = result[i];
            double sum = 1 / 39916800.0 + r * (1 / 479001600.0 + r * (1 / 6227020800.0));
            sum = 1 / 5040.0 + r * (1 / 40320.0 + r * (1 / 362880.0 + r * (1 / 3628800.0 + r * sum)));
            sum = 1 / 2.0 + r * (1 / 6.0 + r * (1 / 24.0 + r * (1 / 120.0 + r * (1 / 720.0 + r * sum))));
            result[i] = 1 + (r + r * r * sum);
        }
        for (int i = 0; i < count; i++) {
            long k = Double.doubleToRawLongBits(x[i] * PER_LOG_2 + TO_EXPONENT);
            result[i] = Math.abs(x[i]) < 708 ? result[i] * Double.longBitsToDouble(k << 52) : StrictMath.exp(x[i]);
        }
    }

    /** Sets the first {@code count} results to log x, as k log 2 + log(1 + f) with 1 + f within a factor √2 of 1. */
    public static void log(double[] x, double[] result, int count) {
        for (int i = 0; i < count; i++) {
            long bits = Double.doubleToRawLongBits(x[i]);
            result[i] = Double.longBitsToDouble(bits - (bits - ROOT_HALF & -1L << 52)) - 1;
        }
        for (int i = 0; i < count; i++) {
            // log(1 + f) = 2 atanh(s), and 2 s = f - s f, which keeps the leading term exact.
            double f = result[i];
            double s = f / (2 + f);
            double z = s * s;
            double sum = 2 / 13.0 + z * (2 / 15.0 + z * (2 / 17.0 + z * (2 / 19.0 + z * (2 / 21.0))));
            sum = 2 / 3.0 + z * (2 / 5.0 + z * (2 / 7.0 + z * (2 / 9.0 + z * (2 / 11.0 + z * sum))));
            result[i] = f - s * (f - z * sum);
        }
        for (int i = 0; i < count; i++) {
            double k = Double.doubleToRawLongBits(x[i]) - ROOT_HALF >> 52;
            boolean normal = x[i] >= Double.MIN_NORMAL && x[i] <= Double.MAX_VALUE;
            result[i] = normal ? k * LOG_2_HEAD + (result[i] + k * LOG_2_TAIL) : StrictMath.log(x[i]);
        }
    }
}
