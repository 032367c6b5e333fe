package org.tessera.cli;

import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.tessera.core.run.Plan;
import org.tessera.experiment.Experiment;
import org.tessera.experiment.ExperimentReader;
import org.tessera.experiment.catalog.Catalog;
import org.tessera.experiment.problem.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code tessera check}. */
@Command(
        name = "check",
        description = "Validate an experiment without running it, and list every problem.",
        sortOptions = false)
final class CheckCommand implements Callable<Integer> {
    private final Console console;
    private final Supplier<Catalog> catalog;

    @Mixin
    ExperimentOptions options = new ExperimentOptions();

    CheckCommand(Console console, Supplier<Catalog> catalog) {
        this.console = console;
        this.catalog = catalog;
    }

    @Override
    public Integer call() throws InvalidInputException {
        Experiment experiment = new ExperimentReader(catalog.get()).read(options.file, options.overrides());
        experiment.model().warnings().forEach(console::warn);
        experiment
                .program()
                .ifPresent(program ->
                        console.warn("a run would start the program: " + String.join(" ", program.command())));
        for (Plan plan : experiment.plans()) {
            plan.design().warnings().forEach(warning -> console.warn(plan.method() + ": " + warning));
        }
        console.out()
                .println(Text.harmless(options.file + " is valid: "
                        + String.join(
                                ", ",
                                Text.count(
                                        experiment.model().inputs().size()
                                                + experiment
                                                        .model()
                                                        .onDemand()
                                                        .map(onDemand ->
                                                                onDemand.drawn().size())
                                                        .orElse(0),
                                        "input"),
                                Text.count(experiment.model().outputs().size(), "output"),
                                Text.count(experiment.plans().size(), "method")
                                        + (experiment.scenarios().isEmpty()
                                                ? ""
                                                : ", "
                                                        + Text.count(
                                                                experiment
                                                                        .scenarios()
                                                                        .size(),
                                                                "scenario")),
                                Text.count((long) experiment.evaluations(), "evaluation"))));
        return 0;
    }
}
