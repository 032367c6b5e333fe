package org.tessera.core.internal.schedule;

/** Lets long work on a worker thread notice that nobody waits for it any more. */
@FunctionalInterface
public interface Cancellation {
    /** For work on the caller's own thread. */
    Cancellation NEVER = () -> {};

    /** Throws {@link java.util.concurrent.CancellationException} once the work has been cancelled or has failed. */
    void check();
}
