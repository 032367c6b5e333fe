package org.tessera.core.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.tessera.core.internal.Lazy;
import org.tessera.core.internal.estimate.Summary;
import org.tessera.core.internal.order.Window;
import org.tessera.core.result.MethodResult;

/**
 * What the threads of a run share. It hands out batches of replicates and adds their summaries to the tally strictly in
 * order, which is why the thread count changes no bit of a result, not even which failure is reported.
 */
final class Ledger {
    /** A range of replicates, from {@code first} up to {@code end}; {@code kept} if they are to be kept whole. */
    record Batch(int first, int end, boolean kept) {}

    /** A batch's summaries by replicate and variant, which stop short if one replicate failed. */
    private record Outcome(
            List<List<Summary>> summaries, @Nullable Throwable failure) {}

    /** Evaluations in a batch: enough to make the lock's cost vanish. */
    private static final int BATCH_EVALUATIONS = 1 << 14;

    private final Plan plan;
    private final Tallies tally;
    private final Supplier<Tuning> tuning;
    private final long startNanos = System.nanoTime();
    private final int threads;
    private final int keep;

    private final Map<Integer, Outcome> waiting = new HashMap<>();
    private final CountDownLatch ended = new CountDownLatch(1);
    private List<List<List<Window>>> windows = List.of();
    private @Nullable Throwable failure;
    private int handedOut;

    /** The replicates at which the run ends, or looks again at its precision. */
    private int goal;

    private boolean outOfTime;

    Ledger(Study study, Plan plan, int threads) {
        this.plan = plan;
        goal = plan.replicates();
        // On whichever worker comes first, so that a pilot can be cancelled too.
        tuning = new Lazy<>(() -> new Tuning(study, plan, this::checkRunning, true));
        keep = study.replicatesToKeep(plan);
        tally = new Tallies(study, plan);
        this.threads = threads;
    }

    Tuning tuning() {
        return tuning.get();
    }

    /** A slow model has few replicates, and they must still spread evenly over the threads. */
    private int batchSize() {
        return Math.clamp(BATCH_EVALUATIONS / plan.design().size(), 1, Math.clamp(goal / 64 / threads, 1, 256));
    }

    /** Returns the next batch, or null if there is no more to do. Waits rather than let summaries pile up. */
    synchronized @Nullable Batch claim() throws InterruptedException {
        while (!hasEnded() && (handedOut == goal || handedOut - tally.replicates() >= 4L * threads * batchSize())) {
            wait();
        }
        if (hasEnded()) {
            return null;
        }
        int first = handedOut;
        boolean kept = first < keep;
        handedOut += Math.min(batchSize(), (kept ? Math.min(keep, goal) : goal) - first);
        return new Batch(first, handedOut, kept);
    }

    /** Returns the windows that the kept replicates set, waiting for those if need be. */
    synchronized List<List<List<Window>>> windows() throws InterruptedException {
        while (tally.replicates() < keep) {
            checkRunning();
            wait();
        }
        return windows;
    }

    synchronized void hand(Batch batch, List<List<Summary>> summaries, @Nullable Throwable batchFailure) {
        waiting.put(batch.first(), new Outcome(summaries, batchFailure));
        while (!hasEnded() && waiting.containsKey(tally.replicates())) {
            Outcome next = Objects.requireNonNull(waiting.remove(tally.replicates()));
            next.summaries().forEach(tally::add);
            if (next.failure() == null && tally.replicates() == goal) {
                goal = plan.precision()
                        .map(precision -> precision.goal(results().orElseThrow()))
                        .orElse(goal);
            }
            if (next.failure() != null || tally.replicates() == goal) {
                end(next.failure());
            } else if (tally.replicates() == keep) {
                windows = tally.openWindows();
            }
        }
        notifyAll();
    }

    /** Ends the run, unless it has ended: nothing is added after this. */
    synchronized void end(@Nullable Throwable cause) {
        if (!hasEnded()) {
            failure = cause;
            ended.countDown();
            notifyAll();
        }
    }

    private boolean hasEnded() {
        return ended.getCount() == 0;
    }

    /** Unwinds a worker whose run has ended. */
    void checkRunning() {
        if (hasEnded()) {
            throw new CancellationException();
        }
    }

    boolean awaitEnd(long millis) throws InterruptedException {
        return ended.await(millis, TimeUnit.MILLISECONDS);
    }

    synchronized @Nullable Throwable failure() {
        return failure;
    }

    /** Returns the share of the work that some evaluations of one variant make, as far as its end is known. */
    synchronized double share(double evaluations) {
        return Math.min(1, evaluations / goal / plan.design().size());
    }

    /** Ends a run that has had its fewest replicates and has spent its time on a precision. */
    synchronized void checkTime() {
        if (!hasEnded()
                && tally.replicates() >= plan.replicates()
                && plan.precision()
                        .filter(precision -> System.nanoTime() - startNanos > precision.seconds() * 1e9)
                        .isPresent()) {
            outOfTime = true;
            end(null);
        }
    }

    /** Returns nothing, and asks for no tuning, until a replicate is in. */
    synchronized Optional<List<MethodResult>> results() {
        if (tally.replicates() == 0) {
            return Optional.empty();
        }
        List<MethodResult> results = tally.results(tuning(), startNanos);
        boolean finished = outOfTime || hasEnded() && tally.replicates() == goal;
        return Optional.of(plan.precision()
                .filter(any -> finished)
                .map(precision -> precision.judged(results, outOfTime))
                .orElse(results));
    }
}
