package org.tessera.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tessera.core.call.ArgumentException;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.report.Report;
import org.tessera.experiment.result.ExperimentResult;
import org.tessera.experiment.result.ResultFiles;
import picocli.CommandLine.Option;

/** Where a result goes. */
final class ResultOptions {
    @Option(names = "--json", description = "Print the result as JSON instead of a table.")
    boolean json;

    @Option(names = "--out", paramLabel = "F", description = "Also save the result as JSON in this file.")
    Optional<Path> out = Optional.empty();

    @Option(names = "--report", paramLabel = "F.html", description = "Also write a report: one HTML file, with charts.")
    Optional<Path> report = Optional.empty();

    /** Refuses, before the run, an output file that cannot be written or that would replace an input file. */
    void check(Collection<Path> read) throws InvalidInputException, IOException {
        List<Path> written = Stream.concat(out.stream(), report.stream()).toList();
        for (Path file : written) {
            check(file, read);
        }
        if (written.stream()
                        .map(file -> file.toAbsolutePath().normalize())
                        .distinct()
                        .count()
                < written.size()) {
            throw new ArgumentException("--out and --report name the same file; choose two");
        }
    }

    static void check(Path file, Collection<Path> read) throws InvalidInputException, IOException {
        ResultFiles.checkWritable(file);
        for (Path source : read) {
            if (Files.exists(file) && Files.exists(source) && Files.isSameFile(file, source)) {
                throw new ArgumentException(file
                        + " is the experiment itself, its data or a part; choose another file, such as result.json");
            }
        }
    }

    void printAndSave(ExperimentResult result, Console console, String version) throws IOException {
        result.warnings().forEach(console::warn);
        // Printed first, so that a file that cannot be saved does not cost the result.
        console.out().print(json ? ResultFiles.toJson(result) : ResultTable.of(result));
        console.out().flush();
        if (out.isPresent()) {
            ResultFiles.write(result, out.get());
        }
        if (report.isPresent()) {
            Report.write(result, version, report.get());
        }
    }
}
