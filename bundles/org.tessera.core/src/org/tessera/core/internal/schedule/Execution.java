package org.tessera.core.internal.schedule;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tessera.core.internal.Lazy;

/** What the threads of one {@link OrderedExecutor#run} share. Its lock serialises the work's next and accept. */
final class Execution<T, R> {
    /** Each thread may be this many tasks ahead of the earliest unfinished one. More would let results pile up. */
    private static final int TASKS_AHEAD = 4;

    private record Numbered<T>(long number, T task) {}

    private final OrderedWork<T, R> work;
    private final long mostPending;
    private final CountDownLatch ended = new CountDownLatch(1);

    /** The outcomes that wait for an earlier task, by their own tasks' numbers. That of a failed task throws. */
    private final Map<Long, Supplier<R>> waiting = new HashMap<>();

    private long started;
    private long accepted;
    private boolean anyFailed;
    private boolean completed;
    private Optional<Throwable> failure = Optional.empty();

    Execution(OrderedWork<T, R> work, int threads) {
        this.work = work;
        mostPending = (long) TASKS_AHEAD * threads;
    }

    /** The life of a worker thread. */
    void work() {
        // A thread that never gets a task takes no buffers.
        var worker = new Lazy<>(() -> work.newWorker(this::checkRunning));
        try {
            for (Optional<Numbered<T>> next = claim(); next.isPresent(); next = claim()) {
                deliver(next.get().number(), attempt(worker, next.get().task()));
            }
        } catch (InterruptedException | RuntimeException | Error e) {
            // Whatever stops a worker must end the work, or the caller would wait for ever.
            end(Optional.of(e));
        }
    }

    private Supplier<R> attempt(Supplier<Function<T, R>> worker, T task) {
        try {
            R result = worker.get().apply(task);
            return () -> result;
        } catch (RuntimeException e) {
            synchronized (this) {
                anyFailed = true;
            }
            return () -> {
                throw e;
            };
        }
    }

    private synchronized Optional<Numbered<T>> claim() throws InterruptedException {
        while (!hasEnded()) {
            Optional<T> task = anyFailed || started - accepted >= mostPending ? Optional.empty() : work.next();
            if (task.isPresent()) {
                return Optional.of(new Numbered<>(started++, task.get()));
            }
            if (started == accepted) {
                completed = true;
                end(Optional.empty());
            } else {
                wait();
            }
        }
        return Optional.empty();
    }

    private synchronized void deliver(long number, Supplier<R> outcome) {
        waiting.put(number, outcome);
        while (!hasEnded() && waiting.containsKey(accepted)) {
            work.accept(Objects.requireNonNull(waiting.remove(accepted)).get());
            accepted++;
        }
        notifyAll();
    }

    /** Ends the work, unless it has ended. No result is accepted after this. */
    void cancel() {
        end(Optional.empty());
    }

    private synchronized void end(Optional<Throwable> cause) {
        if (!hasEnded()) {
            failure = cause;
            ended.countDown();
            notifyAll();
        }
    }

    private boolean hasEnded() {
        return ended.getCount() == 0;
    }

    private void checkRunning() {
        if (hasEnded()) {
            throw new CancellationException();
        }
    }

    boolean awaitEnd(long millis) throws InterruptedException {
        return ended.await(millis, TimeUnit.MILLISECONDS);
    }

    synchronized boolean completed() {
        return completed;
    }

    synchronized Optional<Throwable> failure() {
        return failure;
    }
}
