package org.tessera.cli;

import java.io.IOException;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tessera.experiment.Experiment;
import org.tessera.experiment.ExperimentReader;
import org.tessera.experiment.catalog.Catalog;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.result.ExperimentResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tessera run}. */
@Command(
        name = "run",
        description = "Run an experiment and print each estimate with its interval.",
        sortOptions = false)
final class RunCommand implements Callable<Integer> {
    private final Console console;
    private final Supplier<Catalog> catalog;
    private final String version;

    @Mixin
    ExperimentOptions options = new ExperimentOptions();

    @Option(
            names = "--precision",
            paramLabel = "P",
            description = "Add replicates until every mean's half-width is below this share of it, such as 0.001.")
    @Nullable
    Double precision;

    @Option(
            names = "--max-seconds",
            paramLabel = "S",
            description = "Give up on the precision after this long, for each method (default: 60).")
    @Nullable
    Double maxSeconds;

    @Mixin
    RunOptions running = new RunOptions();

    @Mixin
    ResultOptions destination = new ResultOptions();

    RunCommand(Console console, Supplier<Catalog> catalog, String version) {
        this.console = console;
        this.catalog = catalog;
        this.version = version;
    }

    @Override
    public Integer call() throws InvalidInputException, IOException {
        Experiment experiment = new ExperimentReader(catalog.get())
                .read(options.file, options.overrides(ifGiven(precision), ifGiven(maxSeconds)));
        destination.check(Stream.concat(Stream.of(options.file), experiment.files().stream())
                .toList());
        running.perform(experiment, "run", console, () -> {
            ExperimentResult result;
            try (var progress = new ProgressBar<ExperimentResult>(
                    console, experiment.program().isPresent())) {
                result = experiment.run(running.threads, progress);
            }
            destination.deliver(result, console, version);
        });
        return 0;
    }

    private static OptionalDouble ifGiven(@Nullable Double number) {
        return number == null ? OptionalDouble.empty() : OptionalDouble.of(number);
    }
}
