package org.tessera.core.run;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import org.tessera.core.internal.Lazy;
import org.tessera.core.internal.estimate.Layout;
import org.tessera.core.internal.estimate.Summary;
import org.tessera.core.internal.loops.HotLoop;
import org.tessera.core.internal.order.Windows;
import org.tessera.core.result.MethodResult;

/** One plan on one study, with what all the ranges of its replicates share: the pilots' findings, and the windows. */
final class Job {
    /** A part with under one in so many of the kept replicates is small in any case. */
    private static final int FEW = 16;

    /** Seconds that a short part spends on the windows before it gives up. */
    private static final double PATIENCE = 2;

    private final Study study;
    private final Plan plan;
    private final Layout layout;
    private final int threads;
    private final int owners;
    private final Supplier<Tuning> tuning;
    private final Supplier<Heading> heading;
    private volatile Runnable checkRunning = () -> {};
    private List<List<Windows>> windows = List.of();

    /** Takes how many threads there are, and how many of them have room for a replicate. The rest only help. */
    Job(Study study, Plan plan, int threads, int owners) {
        this.study = study;
        this.plan = plan;
        this.threads = threads;
        this.owners = owners;
        layout = study.layout(study.base(), plan);
        // Before the clock starts, or the first of several methods would be charged with repairing a matrix.
        study.variants().forEach(variant -> variant.model().correlation().largestChange());
        // On whichever worker comes first, so that a pilot can be cancelled too.
        tuning = new Lazy<>(() -> new Tuning(study, plan, checkRunning, true));
        heading = new Lazy<>(() -> Heading.of(study, plan, tuning.get()));
    }

    Plan plan() {
        return plan;
    }

    List<MethodResult> run(Monitor<List<MethodResult>> monitor) {
        long start = System.nanoTime();
        var tallies = new Tallies(heading, plan.replicates(), layout.keep(), plan.precision());
        fill(
                tallies,
                (ledger, share) -> monitor.proceed(share, () -> ledger.read(() -> tallies.results(() -> since(start))))
                        && !ledger.read(() -> tallies.outOfTime(since(start))));
        return tallies.results(() -> since(start)).orElse(List.of());
    }

    Optional<Part> part(int first, int end, DoublePredicate proceed) {
        long start = System.nanoTime();
        int keep = layout.keep();
        int beyond = end - Math.max(first, keep);
        // The windows cost the kept replicates once more. A part that is shorter than those sends its values instead,
        // if they are few or the model is slow. That changes no result.
        boolean whole = beyond <= (plan.quantiles().isEmpty() ? 0 : keep / FEW);
        if (!whole && !findWindows(() -> proceed.test(0) && (beyond > keep || since(start) < PATIENCE))) {
            if (beyond > keep || !proceed.test(0)) {
                return Optional.empty();
            }
            whole = true;
        }
        var account = new PartAccount(first, end, keep, whole ? List.of() : windows);
        fill(account, (ledger, share) -> proceed.test(share));
        return account.next() == end ? Optional.of(account.part(heading.get(), since(start))) : Optional.empty();
    }

    /** Returns false if it was cancelled. */
    private boolean findWindows(BooleanSupplier proceed) {
        if (plan.quantiles().isEmpty()) {
            windows = Collections.nCopies(
                    study.variants().size(),
                    Collections.nCopies(study.base().outputs().size(), Windows.NONE));
        } else if (windows.isEmpty()) {
            var kept = new Tallies(heading, layout.keep(), layout.keep(), Optional.empty());
            fill(kept, (ledger, share) -> proceed.getAsBoolean());
            windows = kept.next() == layout.keep() ? kept.windows() : windows;
        }
        return !windows.isEmpty();
    }

    private static double since(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }

    /** Fills an account to its goal, or until the watcher, which is told the share done, returns false. */
    private void fill(Account account, BiPredicate<Ledger, Double> watcher) {
        var relay = new Relay(Relay.placesNeeded(study, plan.design(), threads), owners);
        var ledger = new Ledger(account, layout, threads, relay);
        checkRunning = ledger::checkRunning;
        HotLoop.expect((double) (account.goal() - account.next()) * layout.size() * study.dimensions());
        var evaluations = new LongAdder();
        var started = new AtomicInteger();
        int count = ledger.wantsHelp() ? threads : owners;
        try (var workers = new Crew(count, () -> work(ledger, evaluations, started.getAndIncrement() < owners))) {
            boolean proceed = true;
            try {
                while (proceed && !ledger.awaitEnd(Crew.REPORT_MILLIS)) {
                    proceed = watcher.test(
                            ledger,
                            ledger.shareDone((double) evaluations.sum()
                                    / study.variants().size()));
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            } finally {
                ledger.end(null);
            }
        }
        Throwable failure = ledger.failure();
        if (failure != null) {
            throw Crew.explain(plan.method(), failure);
        }
    }

    private void work(Ledger ledger, LongAdder evaluations, boolean owner) {
        try {
            if (!owner) {
                ledger.help();
                return;
            }
            study.buildTables(plan.design(), ledger::checkRunning);
            var worker = new Worker(study, plan, tuning.get(), ledger, evaluations::add);
            for (Optional<Ledger.Batch> next = ledger.claim(); next.isPresent(); next = ledger.claim()) {
                Ledger.Batch batch = next.get();
                List<Summary> summaries = List.of();
                RuntimeException failure = null;
                try {
                    summaries = worker.summarise(batch);
                } catch (RuntimeException e) {
                    failure = e;
                }
                ledger.hand(batch, summaries, failure);
            }
        } catch (InterruptedException | RuntimeException | Error e) {
            // Whatever stops a worker must end the run, or the caller would wait for ever.
            ledger.end(e);
        }
    }
}
