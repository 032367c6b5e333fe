package org.tessera.core.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.internal.Lazy;
import org.tessera.core.internal.estimate.Summary;
import org.tessera.core.model.Model;
import org.tessera.core.model.Scenario;
import org.tessera.core.random.RandomStream;
import org.tessera.core.result.MethodResult;
import org.tessera.core.sampling.Design;

/**
 * Runs plans on one model. Whole replicates are spread over threads, and a result is the same to the bit for any number
 * of them. A runner is for one caller at a time.
 */
public final class Runner {
    private static final long REPORT_MILLIS = 50;

    private final Study study;
    private final int threads;

    /** Prepares to run a model on up to this many threads. */
    public Runner(Model model, int threads) {
        this(model, List.of(), threads);
    }

    /** Prepares to run a model and its scenarios, on common random numbers. */
    public Runner(Model model, List<Scenario> scenarios, int threads) {
        if (threads < 1) {
            throw new ArgumentException("threads must be 1 or more");
        }
        this.threads = threads;
        study = new Study(model, scenarios);
    }

    /**
     * Refuses a design that cannot serve a model's draws on demand.
     *
     * @throws ArgumentException if so
     */
    public static void checkServes(Design design, Model model) {
        List<String> drawn =
                model.onDemand().map(onDemand -> onDemand.simulation().draws()).orElse(List.of());
        if (!drawn.isEmpty() && design.supply(RandomStream.of(0), drawn).isEmpty()) {
            throw new ArgumentException("this method must know every dimension in advance, and the model draws "
                    + drawn.getFirst() + " on demand; use another, such as lhs or sobol");
        }
    }

    /**
     * Returns the number of threads that a plan would use.
     *
     * @throws ArgumentException if it does not fit in memory, or cannot serve the model
     */
    public int threadsFor(Plan plan) {
        study.variants().forEach(variant -> checkServes(plan.design(), variant.model()));
        return Footprint.threadsThatFit(
                study,
                plan,
                Math.min(threads, plan.replicates()),
                Runtime.getRuntime().maxMemory());
    }

    /**
     * Returns the design that a run of this plan would draw from, after its pilots.
     *
     * @throws RunException if a pilot fails
     */
    public Design tuned(Plan plan) {
        return new Tuning(study, plan, () -> {}).design();
    }

    /**
     * Runs a plan, and returns the result of the model and then of each scenario. If the monitor cancels it or this
     * thread is interrupted, it returns at once with the first replicates, as many as are finished, or with no results
     * if none is.
     *
     * @throws RunException if an output is undefined somewhere, or the model or the method fails
     * @throws ArgumentException if the plan does not fit in memory, or cannot serve the model
     */
    public List<MethodResult> run(Plan plan, Monitor<List<MethodResult>> monitor) {
        long start = System.nanoTime();
        int workers = threadsFor(plan);
        var ledger = new Ledger(study, plan, workers);
        // On whichever worker comes first, so that a pilot can be cancelled too.
        var tuning = new Lazy<>(() -> new Tuning(study, plan, ledger::checkRunning));
        var evaluations = new LongAdder();
        try {
            for (int i = 0; i < workers; i++) {
                Thread.ofPlatform()
                        .daemon()
                        .name("tessera-replicates-" + i)
                        .start(() -> work(plan, tuning, ledger, evaluations));
            }
            boolean proceed = true;
            while (proceed && !ledger.awaitEnd(REPORT_MILLIS)) {
                proceed = monitor.proceed(
                        (double) evaluations.sum()
                                / plan.evaluations()
                                / study.variants().size(),
                        () -> ledger.results(tuning, start));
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
        return ledger.results(tuning, start).orElse(List.of());
    }

    private void work(Plan plan, Supplier<Tuning> tuning, Ledger ledger, LongAdder evaluations) {
        try {
            var worker = new Worker(study, plan, tuning.get(), ledger, evaluations::add);
            for (Ledger.Batch batch = ledger.claim(); batch != null; batch = ledger.claim()) {
                var summaries = new ArrayList<List<Summary>>();
                RuntimeException failure = null;
                try {
                    for (int replicate = batch.first(); replicate < batch.end(); replicate++) {
                        summaries.add(worker.summarise(replicate, batch.kept()));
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
