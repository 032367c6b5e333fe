package org.tessera.core.internal.loops;

import java.util.Arrays;

/** Keeps a vector loop in use until the JIT has compiled it, and races it against the plain one. */
final class Trial {
    /** Runs one loop on some arguments. */
    interface Exercise {
        void run(Loops loops, double[] arguments, double[] results, int count);
    }

    /** A table with no bits of mantissa, and a failed cell. */
    static final double[] ROWS = new double[PlainLoops.row(0.5, true, 0) + Loops.TERMS];

    private static final int SIZE = 256;
    private static final int MOST_ROUNDS = 6000;
    private static final int PAUSE_MILLIS = 5;

    /** Longer than a compiled loop takes on a few values, and shorter than any other. */
    private static final long QUICK_NANOS = 4000;

    /** The first rounds have the full size, to call the JIT in. So do the late ones, for a JIT that needs more. */
    private static final int EARLY = 6;

    private static final int LATE = 200;

    static {
        for (int i = 0; i < ROWS.length; i++) {
            ROWS[i] = i == 0 ? Double.NaN : i;
        }
    }

    private final Exercise exercise;
    private final double[] arguments = new double[SIZE];

    Trial(Exercise exercise) {
        this.exercise = exercise;
        for (int i = 0; i < SIZE; i++) {
            arguments[i] = (i + 0.5) / SIZE;
        }
        arguments[1] = Double.MIN_VALUE;
    }

    /** Returns true as soon as the first gives the second's bits in less time; false if it errs, or never does. */
    boolean wins(Loops vector, Loops plain) throws InterruptedException {
        double[] expected = new double[SIZE];
        double[] found = new double[SIZE];
        long best = Long.MAX_VALUE;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            if (round < EARLY || round > LATE || time(vector, found, Loops.STRIDE) < QUICK_NANOS) {
                best = Math.min(best, time(plain, expected, SIZE));
                long nanos = time(vector, found, SIZE);
                if (!Arrays.equals(expected, found) || nanos < best) {
                    return Arrays.equals(expected, found);
                }
            }
            Thread.sleep(PAUSE_MILLIS);
        }
        return false;
    }

    /** Returns the least time of a call: of one while they are slow, and of many once they are fast. */
    private long time(Loops loops, double[] results, int count) {
        long least = Long.MAX_VALUE;
        for (long spent = 0; spent < 5 * QUICK_NANOS; ) {
            long start = System.nanoTime();
            exercise.run(loops, arguments, results, count);
            long nanos = Math.max(1, System.nanoTime() - start);
            least = Math.min(least, nanos);
            spent += nanos;
        }
        return least;
    }
}
