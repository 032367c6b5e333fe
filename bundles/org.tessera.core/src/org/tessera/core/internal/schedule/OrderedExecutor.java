package org.tessera.core.internal.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.tessera.core.run.RunException;

/**
 * Runs tasks on worker threads while the caller's thread watches. Results are delivered in the order of their tasks,
 * and the failure that is reported is that of the earliest task, so no outcome depends on the number of threads.
 *
 * <p>Cancelling returns at once. The workers are interrupted, so that a kernel that waits on something can let go of
 * it, and whatever they still finish is dropped.
 *
 * @param name what the work is called in the message of a failure
 * @param proceed asked about twenty times a second, on the caller's thread; false cancels the work
 */
public record OrderedExecutor(String name, int threads, BooleanSupplier proceed) {
    private static final long WATCH_MILLIS = 50;

    /**
     * Does all of some work.
     *
     * @return false if it was cancelled, or the caller's thread was interrupted
     * @throws RunException if a task fails
     */
    public <T, R> boolean run(OrderedWork<T, R> work) {
        var execution = new Execution<>(work, threads);
        var workers = new ArrayList<Thread>();
        try {
            for (int i = 0; i < threads; i++) {
                workers.add(
                        Thread.ofPlatform().daemon().name("tessera-worker-" + i).start(execution::work));
            }
            boolean waiting = true;
            while (waiting) {
                waiting = !execution.awaitEnd(WATCH_MILLIS) && proceed.getAsBoolean();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            execution.cancel();
            workers.forEach(Thread::interrupt);
        }
        Optional<Throwable> failure = execution.failure();
        if (failure.isPresent()) {
            throw explain(failure.get());
        }
        return execution.completed();
    }

    /**
     * Returns the results of the tasks numbered from 0 up to {@code count}, or nothing if they were cancelled.
     *
     * @param newWorker makes the function of one thread
     */
    public <R> Optional<List<R>> map(int count, Function<Cancellation, Function<Integer, R>> newWorker) {
        var results = new ArrayList<R>();
        var work = new OrderedWork<Integer, R>() {
            private int started;

            @Override
            public Optional<Integer> next() {
                return started < count ? Optional.of(started++) : Optional.empty();
            }

            @Override
            public Function<Integer, R> newWorker(Cancellation cancellation) {
                return newWorker.apply(cancellation);
            }

            @Override
            public void accept(R result) {
                results.add(result);
            }
        };
        return count == 0 || new OrderedExecutor(name, Math.min(threads, count), proceed).run(work)
                ? Optional.of(results)
                : Optional.empty();
    }

    /** Returns the result of a single task, or nothing if it was cancelled. */
    public <R> Optional<R> call(Function<Cancellation, R> task) {
        return this.<R>map(1, cancellation -> number -> task.apply(cancellation))
                .map(List::getFirst);
    }

    private RunException explain(Throwable failure) {
        return switch (failure) {
            case RunException explained -> explained;
            case OutOfMemoryError e ->
                new RunException(
                        name + " ran out of memory. Lower the size or the threads, "
                                + "or allow more with TESSERA_OPTS=-Xmx8g",
                        e);
            default -> new RunException("the run under " + name + " failed: " + failure, failure);
        };
    }
}
