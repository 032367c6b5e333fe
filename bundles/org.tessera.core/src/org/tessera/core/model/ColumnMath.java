package org.tessera.core.model;

import org.tessera.core.internal.loops.HotLoop;
import org.tessera.core.internal.loops.Loops;

/**
 * exp and log of a whole column, for kernels. They use vector instructions, as {@link Math#exp} cannot, which makes
 * them several times as fast. The error is about one unit in the last place, and the same on every processor.
 *
 * <p>The argument and the result must be different arrays.
 */
public final class ColumnMath {
    private ColumnMath() {}

    /** Sets the first {@code count} results to e^x, as 2^k e^r with |r| at most log(2) / 2. */
    public static void exp(double[] x, double[] result, int count) {
        reduce(x, result, count);
        expNearZero(result, count);
        if (HotLoop.EXP.on(count).scale(x, result, count)) {
            for (int i = 0; i < count; i++) {
                if (Math.abs(x[i]) >= Loops.EXP_RANGE) {
                    result[i] = StrictMath.exp(x[i]);
                }
            }
        }
    }

    // One loop to a method, so that the JIT compiles each once.

    private static void reduce(double[] x, double[] result, int count) {
        for (int i = 0; i < count; i++) {
            double k = x[i] * Loops.PER_LOG_2 + Loops.TO_EXPONENT - Loops.TO_EXPONENT;
            result[i] = x[i] - k * Loops.LOG_2_HEAD - k * Loops.LOG_2_TAIL;
        }
    }

    private static void expNearZero(double[] values, int count) {
        for (int i = 0; i < count; i++) {
            double r = values[i];
            double r2 = r * r;
            // Two chains, since the processor would wait on one.
            double even = 1 / 40320.0 + r2 * (1 / 3628800.0 + r2 * (1 / 479001600.0));
            double odd = 1 / 362880.0 + r2 * (1 / 39916800.0 + r2 * (1 / 6227020800.0));
            even = 1 / 2.0 + r2 * (1 / 24.0 + r2 * (1 / 720.0 + r2 * even));
            odd = 1 / 6.0 + r2 * (1 / 120.0 + r2 * (1 / 5040.0 + r2 * odd));
            values[i] = 1 + (r + r2 * (even + r * odd));
        }
    }

    /** Sets the first {@code count} results to log x, as k log 2 + log(1 + f) with 1 + f within a factor √2 of 1. */
    public static void log(double[] x, double[] result, int count) {
        Loops loops = HotLoop.LOG.on(count);
        loops.mantissas(x, result, count);
        logNearOne(result, count);
        if (loops.addExponents(x, result, count)) {
            for (int i = 0; i < count; i++) {
                if (!(x[i] >= Double.MIN_NORMAL && x[i] <= Double.MAX_VALUE)) {
                    result[i] = StrictMath.log(x[i]);
                }
            }
        }
    }

    /** log(1 + f) = 2 atanh(s), and 2 s = f - s f, which keeps the leading term exact. */
    private static void logNearOne(double[] values, int count) {
        for (int i = 0; i < count; i++) {
            double f = values[i];
            double s = f / (2 + f);
            double z = s * s;
            double sum = 2 / 13.0 + z * (2 / 15.0 + z * (2 / 17.0 + z * (2 / 19.0 + z * (2 / 21.0))));
            sum = 2 / 3.0 + z * (2 / 5.0 + z * (2 / 7.0 + z * (2 / 9.0 + z * (2 / 11.0 + z * sum))));
            values[i] = f - s * (f - z * sum);
        }
    }
}
