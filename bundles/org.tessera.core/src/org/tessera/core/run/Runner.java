package org.tessera.core.run;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.model.Model;
import org.tessera.core.model.Scenario;
import org.tessera.core.random.RandomStream;
import org.tessera.core.result.MethodResult;
import org.tessera.core.sampling.Design;

/**
 * Runs plans on one model. Replicates are spread over threads, idle ones help with a large one, and a result is the
 * same to the bit for any number of them. A runner is for one caller at a time.
 */
public final class Runner {

    private final Study study;
    private final int threads;
    private Optional<Job> lastJob = Optional.empty();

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
     * @noreference It serves Tessera's own bundles, and may change.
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
     * Returns the number of replicates that a plan would run at once.
     *
     * @throws ArgumentException if it does not fit in memory, or cannot serve the model
     */
    public int threadsFor(Plan plan) {
        study.variants().forEach(variant -> checkServes(plan.design(), variant.model()));
        return Footprint.threadsThatFit(
                study,
                plan,
                Math.min(threads, plan.mostReplicates()),
                1,
                Runtime.getRuntime().maxMemory());
    }

    /**
     * Returns the design that a run of this plan would draw from, after its pilots.
     *
     * @throws RunException if a pilot fails
     */
    public Design tuned(Plan plan) {
        return new Tuning(study, plan, () -> {}, false).design();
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
        return new Job(study, plan, threads, threadsFor(plan)).run(monitor);
    }

    /**
     * Runs the replicates from {@code first} up to {@code end}, numbered from 0, for a {@link Merger}. The parts of one
     * plan that a runner makes in a row share its pilots.
     *
     * @param proceed is told the share done about twenty times a second, and returns false to cancel
     * @return nothing if it was cancelled or this thread was interrupted
     * @throws RunException if an output is undefined somewhere, or the model or the method fails
     * @throws ArgumentException if the plan does not fit in memory, cannot serve the model, or has no such replicates
     */
    public Optional<Part> part(Plan plan, int first, int end, DoublePredicate proceed) {
        if (first < 0 || end <= first || end > plan.mostReplicates()) {
            throw new ArgumentException("the plan has no replicates from " + first + " up to " + end);
        }
        Job job = lastJob.filter(last -> last.plan() == plan)
                .orElseGet(() -> new Job(study, plan, threads, threadsFor(plan)));
        lastJob = Optional.of(job);
        return job.part(first, end, proceed);
    }
}
