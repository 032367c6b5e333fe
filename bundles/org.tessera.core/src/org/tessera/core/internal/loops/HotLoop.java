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
    SPREAD,
    WEIGHTED_SUM,
    UNIFORMS;

    /** Values after which a trial starts. A small run ends before. */
    private static final long MUCH_WORK = 1 << 21;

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
        try {
            if (new Trial(this::exercise).wins(vector, plain)) {
                chosen = vector;
            }
        } catch (InterruptedException | LinkageError e) {
            // The API is incubating, so a later JDK may lack a method. The plain loop stays.
            return;
        }
    }

    private void exercise(Loops loops, double[] arguments, double[] results, int count) {
        switch (this) {
            case POLYNOMIALS -> loops.polynomials(Trial.ROWS, 0, arguments, 0, results, count);
            case EXP -> {
                System.arraycopy(arguments, 0, results, 0, count);
                loops.scale(arguments, results, count);
            }
            case LOG -> {
                loops.mantissas(arguments, results, count);
                loops.addExponents(arguments, results, count);
            }
            case SPREAD -> {
                Arrays.fill(results, 0, 2 * Loops.LANES, 0.5);
                loops.range(arguments, count, results);
                loops.sum(arguments, count, 0.1, 2, false, results);
                loops.sum(arguments, count, 0.1, 2, true, results);
            }
            case WEIGHTED_SUM -> {
                Arrays.fill(results, 0, Loops.LANES, 0.5);
                loops.weightedSum(arguments, arguments, count, 0.1, 2, false, results);
                loops.weightedSum(arguments, arguments, count, 0.1, 2, true, results);
            }
            default -> loops.uniforms(1, results, count);
        }
    }
}
