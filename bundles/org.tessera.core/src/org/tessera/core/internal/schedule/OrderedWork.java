package org.tessera.core.internal.schedule;

import java.util.Optional;
import java.util.function.Function;

/**
 * Tasks for an {@link OrderedExecutor}. The executor never calls {@link #next} and {@link #accept} at the same time, so
 * they may share plain fields, and which tasks come next may depend on the results so far.
 *
 * @param <T> a task
 * @param <R> its result
 */
public interface OrderedWork<T, R> {
    /** Returns the next task, or nothing if none can start now. The work is done when none is running either. */
    Optional<T> next();

    /** Returns the function that one thread applies to each of its tasks. It may keep buffers. */
    Function<T, R> newWorker(Cancellation cancellation);

    /** Takes the results in the order of their tasks. */
    void accept(R result);
}
