package org.tessera.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tessera.experiment.internal.exchange.SampleAnalyzer;
import org.tessera.experiment.internal.run.CompiledExperiment;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.result.ExperimentResult;

/** Hands an experiment's points to a simulator that runs elsewhere, and analyses what comes back. */
public final class Exchange {
    private final Path file;
    private final SampleAnalyzer analyzer;
    private final CompiledExperiment experiment;

    /** Reads the text of an experiment, which needs no outputs. */
    public Exchange(ExperimentReader reader, Path file, String text, Overrides overrides) throws InvalidInputException {
        this.file = file;
        analyzer = new SampleAnalyzer(reader.compiler(), file, text, overrides.internal());
        experiment = analyzer.experiment();
    }

    /** Returns what the user should know before the points are used. */
    public List<String> warnings() {
        return Stream.concat(
                        experiment.model().warnings().stream(),
                        experiment.plans().stream().flatMap(plan -> plan.design().warnings().stream()))
                .toList();
    }

    /** Returns the experiment's file, and those that it uses. */
    public List<Path> files() {
        return Stream.concat(Stream.of(file), experiment.files().stream()).toList();
    }

    /**
     * Writes every point as a row of CSV, at full precision.
     *
     * @param uniforms whether to write the points before inversion
     * @param out told the header and then the rows, some at a time; it returns false to stop
     */
    public void sample(boolean uniforms, Predicate<String> out) {
        analyzer.sample().write(uniforms, out);
    }

    /** Writes the same to a file, whole or not at all. The exception's message is for the user. */
    public void sample(boolean uniforms, Path csv) throws IOException {
        analyzer.sample().write(uniforms, csv);
    }

    /**
     * Gives the results of a run from the sample's CSV with columns added, in any order of rows. A column replaces the
     * value or the output of its name, or else is an output of its own. The other outputs come from their formulas.
     */
    public ExperimentResult analyze(Path data) throws InvalidInputException {
        return analyzer.analyze(data);
    }
}
