package org.tessera.core.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.tessera.core.internal.estimate.Layout;
import org.tessera.core.internal.estimate.Summary;
import org.tessera.core.internal.order.Windows;

/**
 * What the threads of a run share. It hands out batches of replicates and adds their summaries to an account strictly
 * in order, so the account always holds the first replicates, and the first failure is the one reported.
 */
final class Ledger {
    /** A range of replicates, from {@code first} up to {@code end}; {@code whole} if all their values are wanted. */
    record Batch(int first, int end, boolean whole) {}

    /** A batch's summary for each variant, or else why there is none. */
    private record Outcome(
            List<Summary> summaries, @Nullable Throwable failure) {}

    /** Evaluations in a batch: enough to make the lock's cost vanish. */
    private static final int BATCH_EVALUATIONS = 1 << 15;

    private final Account account;
    private final int start;
    private final int size;
    private final int keep;
    private final int threads;
    private final Map<Integer, Outcome> waiting = new HashMap<>();
    private final CountDownLatch ended = new CountDownLatch(1);
    private @Nullable Throwable failure;
    private int handedOut;

    Ledger(Account account, Layout layout, int threads) {
        this.account = account;
        start = account.next();
        handedOut = start;
        size = layout.size();
        keep = layout.keep();
        this.threads = threads;
    }

    /** A slow model has few replicates, and they must still spread evenly over the threads. */
    private int batchSize() {
        return Math.clamp(BATCH_EVALUATIONS / size, 1, Math.clamp((account.goal() - start) / 64 / threads, 1, 1024));
    }

    /** Returns the next batch, or null if there is no more to do. Waits rather than let summaries pile up. */
    synchronized @Nullable Batch claim() throws InterruptedException {
        while (!hasEnded()
                && (handedOut == account.goal() || handedOut - account.next() >= 4L * threads * batchSize())) {
            wait();
        }
        if (hasEnded()) {
            return null;
        }
        int first = handedOut;
        int limit = first < keep ? keep : first < Layout.EARLY ? first + 1 : account.goal();
        handedOut += Math.min(batchSize(), Math.min(limit, account.goal()) - first);
        return new Batch(first, handedOut, first < account.firstCut());
    }

    /** Returns the windows that the kept replicates set, waiting for those if need be. */
    synchronized List<List<Windows>> windows() throws InterruptedException {
        while (account.next() < account.firstCut()) {
            checkRunning();
            wait();
        }
        return account.windows();
    }

    synchronized void hand(Batch batch, List<Summary> summaries, @Nullable Throwable batchFailure) {
        waiting.put(batch.first(), new Outcome(summaries, batchFailure));
        while (!hasEnded() && waiting.containsKey(account.next())) {
            Outcome next = Objects.requireNonNull(waiting.remove(account.next()));
            if (next.failure() == null) {
                account.add(next.summaries());
            }
            if (next.failure() != null || account.next() == account.goal()) {
                end(next.failure());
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
        return Math.min(1, evaluations / (account.goal() - start) / size);
    }

    /** Reads the account while nothing is added to it. */
    synchronized <T> T read(Supplier<T> reading) {
        return reading.get();
    }
}
