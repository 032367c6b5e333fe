package org.tessera.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.model.Model;
import org.tessera.core.model.Scenario;
import org.tessera.core.result.MethodResult;
import org.tessera.core.run.Monitor;
import org.tessera.core.run.Plan;
import org.tessera.core.run.RunException;
import org.tessera.core.run.Runner;
import org.tessera.core.run.Sensitivity;
import org.tessera.experiment.internal.core.AutoMethod;
import org.tessera.experiment.internal.text.TextFiles;
import org.tessera.experiment.result.ExperimentResult;

/** A valid experiment: a model, its scenarios, and a plan for each method that they are to be run under. */
public final class Experiment {
    private final String name;
    private final Model model;
    private final List<Scenario> scenarios;
    private final List<Plan> plans;
    private final String source;
    private final Origin origin;

    /**
     * What only an experiment that was read from a file has.
     *
     * @param files the data files that it read
     * @param options the overrides, as the command line has them
     */
    record Origin(
            List<Path> files,
            List<String> options,
            Optional<OutsideProgram> program,
            Optional<Contest.Entrants> entrants) {}

    /**
     * Makes an experiment.
     *
     * @param plans one or more, with the same seed, quantiles and confidence
     * @param source the text that it stands for; it may be empty
     */
    public Experiment(String name, Model model, List<Scenario> scenarios, List<Plan> plans, String source) {
        this(
                name,
                model,
                scenarios,
                plans,
                source,
                new Origin(List.of(), List.of(), Optional.empty(), Optional.empty()));
    }

    Experiment(String name, Model model, List<Scenario> scenarios, List<Plan> plans, String source, Origin origin) {
        this.name = name;
        this.model = model;
        this.scenarios = List.copyOf(scenarios);
        this.plans = List.copyOf(plans);
        this.source = source;
        this.origin = origin;
    }

    public String name() {
        return name;
    }

    public Model model() {
        return model;
    }

    public List<Scenario> scenarios() {
        return scenarios;
    }

    public List<Plan> plans() {
        return plans;
    }

    public String source() {
        return source;
    }

    /** Returns the data files that it reads, and the files that its command names. */
    public List<Path> files() {
        return Stream.concat(origin.files().stream(), program().stream().flatMap(program -> program.files().stream()))
                .toList();
    }

    /** Returns the program that a run would start. It needs a permit first. */
    public Optional<OutsideProgram> program() {
        return origin.program();
    }

    /** Returns the number of model evaluations under all the methods and scenarios, without any pilots. */
    public double evaluations() {
        return plans.stream().mapToDouble(Plan::evaluations).sum() * (1 + scenarios.size());
    }

    /**
     * Prepares to find what drives the base's outputs, with the size, the replicates and the seed of a run.
     *
     * @throws ArgumentException if that does not fit in memory
     */
    public Sensitivity sensitivity() {
        Plan plan = plans.getFirst();
        return new Sensitivity(
                model,
                plans.stream().mapToInt(each -> each.design().size()).max().orElseThrow(),
                plan.replicates(),
                plan.seed(),
                plan.confidence());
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
        Provenance provenance = provenance();
        var finished = new ArrayList<MethodResult>();
        var cancelled = new AtomicBoolean();
        double evaluated = 0;
        for (Plan plan : plans) {
            double before = evaluated;
            double own = (double) plan.evaluations() * (1 + scenarios.size());
            Monitor<List<MethodResult>> ofPlan = (share, partial) -> {
                cancelled.set(cancelled.get()
                        || Thread.currentThread().isInterrupted()
                        || !monitor.proceed(
                                (before + share * own) / evaluations(),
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
            finished.addAll(run(runner, plan, threads, ofPlan));
            evaluated += own;
        }
        boolean complete = finished.size() == plans.size() * (1 + scenarios.size())
                && (!cancelled.get() && !Thread.currentThread().isInterrupted()
                        || plans.getLast().precision().isEmpty()
                                && finished.getLast().replicates()
                                        == plans.getLast().replicates());
        return provenance.with(finished, !complete);
    }

    private List<MethodResult> run(Runner runner, Plan plan, int threads, Monitor<List<MethodResult>> monitor) {
        BooleanSupplier proceed = () -> monitor.proceed(0, Optional::empty);
        Settled settled = settle(plan, threads, proceed);
        if (settled.contest().isEmpty()) {
            return runner.run(plan, monitor);
        }
        Contest.Outcome won = settled.contest().get();
        return proceed.getAsBoolean()
                ? won.named(runner.run(
                        settled.plan(),
                        (share, partial) ->
                                monitor.proceed(share, () -> partial.get().map(won::named))))
                : List.of();
    }

    /** The plan to run, and the contest that chose it if the method was {@code auto}. */
    record Settled(Plan plan, Optional<Contest.Outcome> contest) {}

    Settled settle(Plan plan, int threads, BooleanSupplier proceed) {
        if (!plan.method().equals(AutoMethod.NAME) || origin.entrants().isEmpty()) {
            return new Settled(plan, Optional.empty());
        }
        Contest.Entrants entrants = origin.entrants().get();
        int size = plan.design().size();
        Contest.Outcome won = new Contest(model, entrants, plan.seed(), threads, proceed).hold(size);
        Plan winner = entrants.plans(model, scenarios, size).stream()
                .filter(entrant -> entrant.method().equals(won.method()))
                .findFirst()
                .orElseThrow();
        return new Settled(winner, Optional.of(won));
    }

    private Map<String, String> digests() {
        var digests = new LinkedHashMap<String, String>();
        for (Path file : files()) {
            try {
                digests.merge(
                        String.valueOf(file.getFileName()),
                        TextFiles.digest(TextFiles.readAllBytes(file)),
                        (first, second) -> first.equals(second) ? first : first + " " + second);
            } catch (IOException e) {
                throw new RunException("cannot read " + file + " any more; put it back, and run again", e);
            }
        }
        return digests;
    }

    Provenance provenance() {
        List<String> command = Stream.of(
                        Stream.of("run"), origin.options().stream(), program().map(any -> "--allow-commands").stream())
                .flatMap(words -> words)
                .toList();
        Plan last = plans.getLast();
        return new Provenance(name, last.seed(), last.confidence(), source, digests(), command);
    }
}
