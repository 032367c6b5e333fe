package org.tessera.core.run;

import java.util.ArrayList;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntConsumer;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.internal.estimate.Summary;
import org.tessera.core.model.Model;
import org.tessera.core.result.MethodResult;

/**
 * Runs plans on one model. Whole replicates are spread over threads, and a result is the same to the bit for any number
 * of them. A runner is for one caller at a time.
 */
public final class Runner {
    private static final long REPORT_MILLIS = 50;

    private final Model model;
    private final int threads;
    private final Tables tables;

    /** Prepares to run a model on up to this many threads. */
    public Runner(Model model, int threads) {
        if (threads < 1) {
            throw new ArgumentException("threads must be 1 or more");
        }
        this.model = model;
        this.threads = threads;
        tables = new Tables(model.inputs());
    }

    /**
     * Returns the number of threads that a plan would use.
     *
     * @throws ArgumentException if it does not fit in memory
     */
    public int threadsFor(Plan plan) {
        return Footprint.threadsThatFit(
                model,
                plan,
                Math.min(threads, plan.replicates()),
                Runtime.getRuntime().maxMemory());
    }

    /**
     * Runs a plan. If the monitor cancels it or this thread is interrupted, it returns at once with the first
     * replicates, as many as are finished, or with nothing if none is.
     *
     * @throws RunException if an output is undefined somewhere, or the model or the method fails
     * @throws ArgumentException if the plan does not fit in memory
     */
    public Optional<MethodResult> run(Plan plan, Monitor<MethodResult> monitor) {
        long start = System.nanoTime();
        int workers = threadsFor(plan);
        var ledger = new Ledger(model, plan, workers);
        var evaluations = new LongAdder();
        try {
            for (int i = 0; i < workers; i++) {
                Thread.ofPlatform()
                        .daemon()
                        .name("tessera-replicates-" + i)
                        .start(() -> work(plan, ledger, evaluations));
            }
            boolean proceed = true;
            while (proceed && !ledger.awaitEnd(REPORT_MILLIS)) {
                proceed = monitor.proceed((double) evaluations.sum() / plan.evaluations(), () -> ledger.result(start));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            ledger.end(null);
        }
        Throwable failure = ledger.failure();
        if (failure != null) {
            throw explain(plan, failure);
        }
        return ledger.result(start);
    }

    private void work(Plan plan, Ledger ledger, LongAdder evaluations) {
        try {
            var evaluator = new Evaluator(model, plan, tables.byDimension(ledger::checkRunning));
            IntConsumer afterBlock = count -> {
                evaluations.add(count);
                ledger.checkRunning();
            };
            for (Ledger.Batch batch = ledger.claim(); batch != null; batch = ledger.claim()) {
                var summaries = new ArrayList<Summary>();
                RuntimeException failure = null;
                try {
                    for (int replicate = batch.first(); replicate < batch.end(); replicate++) {
                        evaluator.evaluate(replicate, afterBlock);
                        summaries.add(batch.kept() ? evaluator.keep() : evaluator.cut(ledger.windows()));
                    }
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

    private static RunException explain(Plan plan, Throwable failure) {
        return switch (failure) {
            case RunException explained -> explained;
            case OutOfMemoryError e ->
                new RunException(
                        plan.method()
                                + " ran out of memory. Lower the size or the threads, "
                                + "or allow more with TESSERA_OPTS=-Xmx8g",
                        e);
            default -> new RunException("the run under " + plan.method() + " failed: " + failure, failure);
        };
    }
}
