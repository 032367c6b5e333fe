package org.tessera.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.tessera.core.call.ArgumentException;
import org.tessera.experiment.Experiment;
import org.tessera.experiment.catalog.Catalog;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.result.ExperimentResult;
import org.tessera.experiment.result.ResultFiles;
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

    @Mixin
    ExperimentOptions options = new ExperimentOptions();

    @Option(
            names = "--threads",
            paramLabel = "T",
            converter = ExperimentOptions.Count.class,
            description = "Threads to use (default: all cores). The result does not depend on it.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--json", description = "Print the result as JSON instead of a table.")
    boolean json;

    @Option(names = "--out", paramLabel = "F", description = "Also save the result as JSON in this file.")
    @Nullable
    Path out;

    RunCommand(Console console, Supplier<Catalog> catalog) {
        this.console = console;
        this.catalog = catalog;
    }

    @Override
    public Integer call() throws InvalidInputException, IOException {
        Experiment experiment = options.read(catalog.get());
        Path saved = out;
        if (saved != null) {
            ResultFiles.checkWritable(saved);
            if (Files.exists(saved) && Files.isSameFile(saved, options.file)) {
                throw new ArgumentException(
                        "--out names the experiment itself; choose another file, such as result.json");
            }
        }
        ExperimentResult result;
        try (var progress = new ProgressBar(console)) {
            result = experiment.run(threads, progress);
        }
        result.warnings().forEach(console::warn);
        // Printed first, so that a file that cannot be saved does not cost the result.
        console.out().print(json ? ResultFiles.toJson(result) : ResultTable.of(result));
        console.out().flush();
        if (saved != null) {
            ResultFiles.write(result, saved);
        }
        return 0;
    }
}
