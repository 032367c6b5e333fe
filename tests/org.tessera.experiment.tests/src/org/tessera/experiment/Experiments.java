package org.tessera.experiment;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.tessera.core.distribution.Distribution;
import org.tessera.core.result.OutputResult;
import org.tessera.core.run.Monitor;
import org.tessera.experiment.catalog.Catalog;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.result.ExperimentResult;

/** Reads and runs experiments written in tests, through the installed extensions. */
public final class Experiments {
    public static final Catalog CATALOG = Catalog.installed();
    public static final ExperimentReader READER = new ExperimentReader(CATALOG);

    private Experiments() {}

    public static Distribution distribution(String call) throws InvalidInputException {
        return READER.distribution("DIST", call, warning -> {});
    }

    public static Experiment read(String text) {
        try {
            return READER.read(Path.of("test.tessera"), text, Overrides.NONE);
        } catch (InvalidInputException e) {
            throw new AssertionError(e.getMessage(), e);
        }
    }

    public static ExperimentResult run(String text) {
        return read(text).run(2, Monitor.none());
    }

    /** Returns the first output under each method. */
    static List<OutputResult> outputs(String inputs, String formula, String settings) {
        return run("[inputs]\n" + inputs + "\n[outputs]\ny = '" + formula + "'\n[run]\n" + settings).results().stream()
                .map(result -> result.outputs().getFirst())
                .toList();
    }

    /** Returns each problem as "line:column: message". */
    static List<String> problems(String text) {
        return assertThrows(InvalidInputException.class, () -> READER.read(Path.of("f"), text, Overrides.NONE))
                .problems()
                .stream()
                .map(problem -> problem.toString().substring(2))
                .toList();
    }

    /** Returns the rows of a data file beside this class. */
    static List<String[]> rows(String resource, String separator) throws IOException {
        try (InputStream in = Experiments.class.getResourceAsStream(resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(separator))
                    .toList();
        }
    }
}
