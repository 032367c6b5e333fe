package org.tessera.core.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.tessera.core.internal.estimate.Layout;
import org.tessera.core.internal.estimate.Summary;
import org.tessera.core.internal.order.Windows;
import org.tessera.core.internal.work.Sharing;

/**
 * What the threads of a run share. It hands out batches of replicates and adds their summaries to an account strictly
 * in order, so the account always holds the first replicates, and the first failure is the one reported.
 *
 * <p>The account has its own lock, taken before the ledger's, so that a slow addition keeps nobody from other work.
 */
final class Ledger {
    /** A range of replicates, from {@code first} up to {@code end}; {@code whole} if all their values are wanted. */
    record Batch(int first, int end, boolean whole) {}

    /** A batch's summary for each variant, or else why there is none. */
    private record Outcome(
            List<Summary> summaries, @Nullable Throwable failure) {}

    /** Evaluations in a batch: enough to make the lock's cost vanish. */
    private static final int BATCH_EVALUATIONS = 1 << 15;

    /** Idle threads help with a replicate of this size or more. */
    private static final int WORTH_HELP = 1 << 15;

    private final Account account;
    private final int start;
    private final int size;
    private final int keep;
    private final int firstCut;
    private final int threads;
    private final Relay relay;
    private final Map<Integer, Outcome> waiting = new HashMap<>();
    private final CountDownLatch ended = new CountDownLatch(1);

    /** The latest chore of each batch that has one, by its first replicate. */
    private final TreeMap<Integer, Chore> chores = new TreeMap<>();

    private @Nullable Throwable failure;
    private int handedOut;

    // What the account last said.
    private int added;
    private int goal;
    private List<List<Windows>> windows = List.of();

    Ledger(Account account, Layout layout, int threads, Relay relay) {
        this.account = account;
        start = account.next();
        handedOut = start;
        size = layout.size();
        keep = layout.keep();
        firstCut = account.firstCut();
        this.threads = threads;
        this.relay = relay;
        publish();
    }

    /** A slow model has few replicates, and they must still spread evenly over the threads. */
    private int batchSize() {
        return Math.clamp(BATCH_EVALUATIONS / size, 1, Math.clamp((goal - start) / 64 / threads, 1, 1024));
    }

    /** Tells whether a thread without a replicate of its own can be of use. */
    boolean wantsHelp() {
        return threads > 1 && size >= WORTH_HELP;
    }

    Sharing sharing(Batch batch) {
        return wantsHelp() ? (count, piece) -> share(batch.first(), new Chore(count, piece)) : Sharing.ALONE;
    }

    private void share(int first, Chore chore) {
        synchronized (this) {
            chores.put(first, chore);
            notifyAll();
        }
        while (chore.open()) {
            // The last kept replicates go first. One thread then sets the windows while the others have work left.
            (first < keep ? chore : firstOpen(keep).orElse(chore)).step();
        }
        chore.finish();
        synchronized (this) {
            chores.remove(first);
        }
    }

    private synchronized Optional<Chore> firstOpen(int before) {
        return chores.headMap(before).values().stream().filter(Chore::open).findFirst();
    }

    /** Helps other threads until the run has ended, or a condition holds; then takes a value under the lock. */
    private <T> Optional<T> helpUntil(BooleanSupplier condition, Supplier<T> value) throws InterruptedException {
        while (true) {
            Optional<Chore> chore = Optional.empty();
            synchronized (this) {
                while (chore.isEmpty()) {
                    if (hasEnded() || condition.getAsBoolean()) {
                        return hasEnded() ? Optional.empty() : Optional.of(value.get());
                    }
                    chore = firstOpen(Integer.MAX_VALUE);
                    if (chore.isEmpty()) {
                        wait();
                    }
                }
            }
            chore.get().step();
        }
    }

    /** For a thread that may have no replicate of its own. */
    void help() throws InterruptedException {
        helpUntil(() -> false, () -> this);
    }

    /** Returns the next batch, unless the run has ended. Waits rather than let summaries pile up. */
    Optional<Batch> claim() throws InterruptedException {
        return helpUntil(
                () -> handedOut < goal && handedOut - added < 4L * threads * batchSize() && relay.hasPlace(),
                this::nextBatch);
    }

    private Batch nextBatch() {
        relay.enter();
        int first = handedOut;
        int limit = first < keep ? keep : first < Layout.EARLY ? first + 1 : goal;
        handedOut += Math.min(batchSize(), Math.min(limit, goal) - first);
        return new Batch(first, handedOut, first < firstCut);
    }

    Optional<double[][]> spareColumns() {
        return relay.take();
    }

    /** Takes a replicate's columns for the next one, if the run passes them on. */
    void evaluated(Supplier<double[][]> release) {
        if (relay.used()) {
            synchronized (this) {
                relay.leave(release.get());
                notifyAll();
            }
        }
    }

    /** Returns the windows that the kept replicates set, waiting for those if need be. */
    List<List<Windows>> windows() throws InterruptedException {
        return helpUntil(() -> !windows.isEmpty(), () -> windows).orElseThrow(CancellationException::new);
    }

    void hand(Batch batch, List<Summary> summaries, @Nullable Throwable batchFailure) {
        synchronized (account) {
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
            publish();
        }
    }

    private void publish() {
        boolean due = windows.isEmpty() && account.next() >= firstCut && !hasEnded();
        List<List<Windows>> known = due ? account.windows() : windows;
        synchronized (this) {
            added = account.next();
            goal = account.goal();
            windows = known;
            notifyAll();
        }
    }

    /** Ends the run, unless it has ended: nothing is added after this. */
    void end(@Nullable Throwable cause) {
        synchronized (account) {
            synchronized (this) {
                if (!hasEnded()) {
                    failure = cause;
                    ended.countDown();
                    notifyAll();
                }
            }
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
    synchronized double shareDone(double evaluations) {
        return Math.min(1, evaluations / (goal - start) / size);
    }

    /** Reads the account while nothing is added to it. */
    <T> T read(Supplier<T> reading) {
        synchronized (account) {
            return reading.get();
        }
    }
}
