package org.tessera.core.internal.loops;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.tessera.core.internal.Lazy;

/**
 * Picks the implementation of each loop. Vector code is very slow until the JIT has compiled it, and stays so on a
 * processor that lacks the instructions. So a loop starts plain; once it has had much work, a thread tries the vector
 * one beside it, and changes over when that gives the same bits in less time.
 */
public enum HotLoop {
    POLYNOMIALS,
    EXP,
    LOG,
    UNIFORMS;

    /** Values after which a trial starts. A small run ends before. */
    private static final long MUCH_WORK = 1 << 21;

    private static final long TRIAL_NANOS = 30_000_000_000L;
    private static final int TRIAL_SIZE = 256;
    private static final long ROUND_NANOS = 20_000;
    private static final Supplier<Optional<Loops>> VECTOR = new Lazy<>(VectorModule::load);

    private final Loops plain = new PlainLoops();
    private final AtomicBoolean tried = new AtomicBoolean();
    private volatile Loops chosen = plain;

    /** Threads may lose each other's counts, which only delays the trial. */
    private long work;

    /** Returns the loops on which to do this one, for so many values. */
    public Loops on(int count) {
        if (work < MUCH_WORK) {
            count(count);
        }
        return chosen;
    }

    /** Starts the trials of the loops that every run has, if this many values lie ahead and that is much. */
    public static void expect(double values) {
        if (values >= 8 * MUCH_WORK) {
            POLYNOMIALS.count(MUCH_WORK);
            UNIFORMS.count(MUCH_WORK);
        }
    }

    private void count(long count) {
        work += count;
        if (work >= MUCH_WORK && !tried.getAndSet(true)) {
            Thread.ofPlatform()
                    .daemon()
                    .name("tessera-vector-trial")
                    .start(() -> VECTOR.get().ifPresent(this::race));
        }
    }

    private void race(Loops vector) {
        double[] arguments = new double[TRIAL_SIZE];
        Arrays.setAll(arguments, i -> (i + 0.5) / TRIAL_SIZE);
        double[] rows = new double[PlainLoops.row(0.5, true, 0) + Loops.TERMS];
        Arrays.setAll(rows, i -> i == 0 ? Double.NaN : i);
        // A case that the JIT has not seen would later send the loop back to the interpreter.
        arguments[1] = this == EXP ? Loops.EXP_RANGE : Double.MIN_VALUE;
        double[] expected = new double[TRIAL_SIZE];
        double[] found = new double[TRIAL_SIZE];
        long best = Long.MAX_VALUE;
        try {
            for (long start = System.nanoTime(); System.nanoTime() - start < TRIAL_NANOS; Thread.sleep(10)) {
                best = Math.min(best, time(plain, rows, arguments, expected));
                long nanos = time(vector, rows, arguments, found);
                if (!Arrays.equals(expected, found)) {
                    return;
                }
                if (nanos < best) {
                    chosen = vector;
                    return;
                }
            }
        } catch (InterruptedException | LinkageError e) {
            // The API is incubating, so a later JDK may lack a method. The plain loop stays.
            return;
        }
    }

    /** Returns the least time of a call: of one while calls are slow, and of many, with a warm cache, once they are fast. */
    private long time(Loops loops, double[] rows, double[] arguments, double[] results) {
        long least = Long.MAX_VALUE;
        for (long spent = 0; spent < ROUND_NANOS; ) {
            long start = System.nanoTime();
            switch (this) {
                case POLYNOMIALS -> loops.polynomials(rows, 0, arguments, 0, results, TRIAL_SIZE);
                case EXP -> {
                    System.arraycopy(arguments, 0, results, 0, TRIAL_SIZE);
                    loops.scale(arguments, results, TRIAL_SIZE);
                }
                case LOG -> {
                    loops.mantissas(arguments, results, TRIAL_SIZE);
                    loops.addExponents(arguments, results, TRIAL_SIZE);
                }
                default -> loops.uniforms(1, results, TRIAL_SIZE);
            }
            long nanos = Math.max(1, System.nanoTime() - start);
            least = Math.min(least, nanos);
            spent += nanos;
        }
        return least;
    }
}
