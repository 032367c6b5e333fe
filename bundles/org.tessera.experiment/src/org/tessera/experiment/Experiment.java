package org.tessera.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.tessera.core.model.Model;
import org.tessera.core.result.MethodResult;
import org.tessera.core.run.Monitor;
import org.tessera.core.run.Plan;
import org.tessera.core.run.Runner;
import org.tessera.experiment.result.Baseline;
import org.tessera.experiment.result.ExperimentResult;

/**
 * A valid experiment: a model, and a plan for each method that it is to be run under.
 *
 * @param plans one or more, with the same seed, quantiles and confidence
 * @param source the text that it was read from
 */
public record Experiment(String name, Model model, List<Plan> plans, String source) {
    public Experiment {
        plans = List.copyOf(plans);
    }

    /** Returns the number of model evaluations under all the methods. */
    public double evaluations() {
        return plans.stream().mapToDouble(Plan::evaluations).sum();
    }

    /**
     * Runs each method in turn. If the monitor cancels the run, the result is partial.
     *
     * @throws RunException if the run fails
     * @throws ArgumentException before anything runs, if a method does not fit in memory
     */
    public ExperimentResult run(int threads, Monitor<ExperimentResult> monitor) {
        var runner = new Runner(model, threads);
        plans.forEach(runner::threadsFor);
        var finished = new ArrayList<MethodResult>();
        var cancelled = new AtomicBoolean();
        double evaluated = 0;
        for (Plan plan : plans) {
            double before = evaluated;
            Monitor<MethodResult> ofPlan = (share, partial) -> {
                double overall = (before + share * plan.evaluations()) / evaluations();
                cancelled.set(!monitor.proceed(overall, () -> partial(finished, partial.get())));
                return !cancelled.get();
            };
            // Asking first lets a run of many short methods be cancelled too.
            if (cancelled.get() || Thread.currentThread().isInterrupted() || !ofPlan.proceed(0, Optional::empty)) {
                break;
            }
            runner.run(plan, ofPlan).ifPresent(finished::add);
            evaluated += plan.evaluations();
        }
        return result(finished);
    }

    private Optional<ExperimentResult> partial(List<MethodResult> finished, Optional<MethodResult> running) {
        List<MethodResult> results =
                Stream.concat(finished.stream(), running.stream()).toList();
        return results.isEmpty() ? Optional.empty() : Optional.of(result(results));
    }

    private ExperimentResult result(List<MethodResult> results) {
        Plan last = plans.getLast();
        boolean complete = results.size() == plans.size() && results.getLast().replicates() == last.replicates();
        List<MethodResult> compared = Baseline.in(results)
                .map(baseline -> results.stream()
                        .map(result -> result.against(baseline.srs()))
                        .toList())
                .orElse(results);
        return new ExperimentResult(name, last.seed(), last.confidence(), !complete, compared, source);
    }
}
