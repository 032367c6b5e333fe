package org.tessera.experiment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.tessera.core.model.Model;
import org.tessera.core.model.Scenario;
import org.tessera.core.result.MethodResult;
import org.tessera.core.run.Monitor;
import org.tessera.core.run.Plan;
import org.tessera.core.run.Runner;
import org.tessera.experiment.result.Baseline;
import org.tessera.experiment.result.ExperimentResult;

/**
 * A valid experiment: a model, its scenarios, and a plan for each method that they are to be run under.
 *
 * @param plans one or more, with the same seed, quantiles and confidence
 * @param source the text that it was read from
 */
public record Experiment(String name, Model model, List<Scenario> scenarios, List<Plan> plans, String source) {
    public Experiment {
        scenarios = List.copyOf(scenarios);
        plans = List.copyOf(plans);
    }

    /** Returns the number of model evaluations under all the methods and scenarios, without any pilots. */
    public double evaluations() {
        return plans.stream().mapToDouble(Plan::evaluations).sum() * (1 + scenarios.size());
    }

    /**
     * Runs each method in turn. If the monitor cancels the run, the result is partial.
     *
     * @throws RunException if the run fails
     * @throws ArgumentException before anything runs, if a method does not fit in memory
     */
    public ExperimentResult run(int threads, Monitor<ExperimentResult> monitor) {
        var runner = new Runner(model, scenarios, threads);
        plans.forEach(runner::threadsFor);
        var finished = new ArrayList<MethodResult>();
        var cancelled = new AtomicBoolean();
        double evaluated = 0;
        for (Plan plan : plans) {
            double before = evaluated;
            double own = (double) plan.evaluations() * (1 + scenarios.size());
            Monitor<List<MethodResult>> ofPlan = (share, partial) -> {
                double overall = (before + share * own) / evaluations();
                cancelled.set(!monitor.proceed(
                        overall, () -> partial(finished, partial.get().orElse(List.of()))));
                return !cancelled.get();
            };
            // Asking first lets a run of many short methods be cancelled too.
            if (cancelled.get() || Thread.currentThread().isInterrupted() || !ofPlan.proceed(0, Optional::empty)) {
                break;
            }
            finished.addAll(runner.run(plan, ofPlan));
            evaluated += own;
        }
        return result(finished);
    }

    private Optional<ExperimentResult> partial(List<MethodResult> finished, List<MethodResult> running) {
        List<MethodResult> results =
                Stream.concat(finished.stream(), running.stream()).toList();
        return results.isEmpty() ? Optional.empty() : Optional.of(result(results));
    }

    private ExperimentResult result(List<MethodResult> results) {
        Plan last = plans.getLast();
        boolean complete = results.size() == plans.size() * (1 + scenarios.size())
                && results.getLast().replicates() == last.replicates();
        List<String> order = scenarios.stream().map(Scenario::name).toList();
        List<MethodResult> compared = results.stream()
                .sorted(Comparator.comparingInt(result -> order.indexOf(result.scenario())))
                .map(result -> Baseline.of(result, results)
                        .map(baseline -> result.against(baseline.srs()))
                        .orElse(result))
                .toList();
        return new ExperimentResult(name, last.seed(), last.confidence(), !complete, compared, source);
    }
}
