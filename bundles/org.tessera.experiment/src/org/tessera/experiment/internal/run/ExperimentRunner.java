package org.tessera.experiment.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.result.MethodResult;
import org.tessera.core.run.Monitor;
import org.tessera.core.run.Plan;
import org.tessera.core.run.Runner;
import org.tessera.experiment.internal.core.AutoMethod;
import org.tessera.experiment.result.ExperimentResult;

/** Runs an experiment's methods in this process. */
public final class ExperimentRunner {
    /** The plan to run and, if the method was {@code auto}, the selection that chose it. */
    public record ResolvedPlan(Plan plan, Optional<MethodSelector.Selection> selection) {}

    private final CompiledExperiment experiment;
    private final int threads;
    private final Runner runner;

    /** Throws an {@link ArgumentException} if a method does not fit in memory. */
    public ExperimentRunner(CompiledExperiment experiment, int threads) {
        this.experiment = experiment;
        this.threads = threads;
        runner = new Runner(experiment.model(), experiment.scenarios(), threads);
        experiment.plans().forEach(runner::threadsFor);
    }

    /** Returns the runner of the base and the scenarios, for a caller that runs only some replicates. */
    public Runner runner() {
        return runner;
    }

    /** Runs each method in turn. If the monitor cancels the run, the result is partial. */
    public ExperimentResult run(Monitor<ExperimentResult> monitor) {
        List<Plan> plans = experiment.plans();
        int variants = 1 + experiment.scenarios().size();
        Provenance provenance = experiment.provenance();
        var finished = new ArrayList<MethodResult>();
        var cancelled = new AtomicBoolean();
        double evaluated = 0;
        for (Plan plan : plans) {
            double before = evaluated;
            double own = (double) plan.evaluations() * variants;
            Monitor<List<MethodResult>> ofPlan = (share, partial) -> {
                cancelled.set(cancelled.get()
                        || Thread.currentThread().isInterrupted()
                        || !monitor.proceed(
                                (before + share * own) / experiment.evaluations(),
                                () -> Optional.of(Stream.concat(
                                                        finished.stream(), partial.get().orElse(List.of()).stream())
                                                .toList())
                                        .filter(all -> !all.isEmpty())
                                        .map(all -> provenance.with(all, true))));
                return !cancelled.get();
            };
            // Asking first lets a run of many short methods be cancelled too.
            if (!ofPlan.proceed(0, Optional::empty)) {
                break;
            }
            finished.addAll(run(plan, ofPlan));
            evaluated += own;
        }
        boolean complete = finished.size() == plans.size() * variants
                && (!cancelled.get() && !Thread.currentThread().isInterrupted()
                        || plans.getLast().precision().isEmpty()
                                && finished.getLast().replicates()
                                        == plans.getLast().replicates());
        return provenance.with(finished, !complete);
    }

    private List<MethodResult> run(Plan plan, Monitor<List<MethodResult>> monitor) {
        BooleanSupplier proceed = () -> monitor.proceed(0, Optional::empty);
        ResolvedPlan resolved = resolve(plan, proceed);
        if (resolved.selection().isEmpty()) {
            return runner.run(plan, monitor);
        }
        MethodSelector.Selection selection = resolved.selection().get();
        return proceed.getAsBoolean()
                ? selection.relabel(runner.run(
                        resolved.plan(),
                        (share, partial) ->
                                monitor.proceed(share, () -> partial.get().map(selection::relabel))))
                : List.of();
    }

    /** Returns a plan as it is or, for {@code auto}, runs the pilot and returns the plan of the chosen method. */
    public ResolvedPlan resolve(Plan plan, BooleanSupplier proceed) {
        if (!plan.method().equals(AutoMethod.NAME)
                || experiment.origin().candidates().isEmpty()) {
            return new ResolvedPlan(plan, Optional.empty());
        }
        MethodSelector.Candidates candidates = experiment.origin().candidates().get();
        int size = plan.design().size();
        MethodSelector.Selection selection =
                new MethodSelector(experiment.model(), candidates, plan.seed(), threads, proceed).select(size);
        Plan chosen = candidates.plans(experiment.model(), experiment.scenarios(), size).stream()
                .filter(candidate -> candidate.method().equals(selection.method()))
                .findFirst()
                .orElseThrow();
        return new ResolvedPlan(chosen, Optional.of(selection));
    }
}
