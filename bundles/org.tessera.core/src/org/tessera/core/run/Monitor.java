package org.tessera.core.run;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * Watches a run and may cancel it.
 *
 * @param <R> the type of the run's result
 */
@FunctionalInterface
public interface Monitor<R> {
    /**
     * Called about twenty times a second, on the thread that started the run.
     *
     * @param share the share of the evaluations done, from 0 to 1
     * @param partial gives the result of the replicates finished so far, if any. It pauses the run for some
     *     milliseconds, and is good only during this call
     * @return false to cancel
     */
    boolean proceed(double share, Supplier<Optional<R>> partial);

    /** Returns the monitor that lets a run finish. */
    static <R> Monitor<R> none() {
        return (share, partial) -> true;
    }
}
