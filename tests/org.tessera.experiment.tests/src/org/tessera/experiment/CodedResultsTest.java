package org.tessera.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tessera.core.result.MethodResult;
import org.tessera.core.result.OutputResult;
import org.tessera.core.result.VectorElement;
import org.tessera.core.result.Warning;
import org.tessera.core.run.Monitor;
import org.tessera.core.run.Runner;
import org.tessera.experiment.result.ExperimentResult;
import org.tessera.experiment.result.ResultFiles;

/** What a program can learn from a result without taking its texts apart. */
class CodedResultsTest {
    private static MethodResult run(String input, String formula, String settings) {
        return Experiments.run("[inputs]\nx = " + input + "\n[outputs]\ny = '" + formula + "'\n[run]\n" + settings)
                .results()
                .getFirst();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "'normal(0, 1)'; x; methods = ['ds']; biased-method;",
                "'normal(0, 1)'; x; replicates = 1; one-replicate;",
                "'normal(0, 1)'; x; size = 1000; method;",
                "'normal(0, 1)'; x; methods = ['importance']; no-proposal;",
                "'normal(0, 1)'; x; quantiles = [0.99999]; quantile-out-of-reach;",
                "'normal(0, 1)'; x > 9; ; never-varied; y",
                "'uniform(0, 1)'; x < 0.5; ; replicates-agree; y",
                "'pareto(shape=1.5, scale=1)'; x; ; heavy-tail; y"
            })
    void aWarningHasACodeAndASubject(String input, String formula, String settings, String code, String subject) {
        MethodResult result = run(input, formula, settings == null ? "" : settings);
        assertEquals(
                List.of(new Warning(
                        code, subject == null ? "" : subject, result.warnings().getFirst())),
                result.codedWarnings());
    }

    @Test
    void anOutputKnowsItsPlaceInAVector() {
        assertEquals(
                List.of(Optional.of(new VectorElement("y", 0)), Optional.of(new VectorElement("y", 1))),
                run("{ dist = 'normal(0, 1)', count = 2 }", "x", "size = 16").outputs().stream()
                        .map(OutputResult::element)
                        .toList());
        assertEquals(
                Optional.empty(),
                run("'normal(0, 1)'", "x", "size = 16").outputs().getFirst().element());
    }

    @Test
    void bothSurviveSaving(@TempDir Path folder) throws Exception {
        ExperimentResult result = Experiments.run(
                "[inputs]\nx = { dist = 'normal(0, 1)', count = 2 }\n[outputs]\ny = 'x > 9'\n[run]\nsize = 16");
        MethodResult saved = result.results().getFirst();
        ResultFiles.write(result, folder.resolve("r.json"));
        MethodResult read = ResultFiles.read(folder.resolve("r.json")).results().getFirst();
        assertEquals(
                List.of("y[1]", "y[2]"),
                read.codedWarnings().stream().map(Warning::subject).toList());
        assertEquals(saved.codedWarnings(), read.codedWarnings());
        assertEquals(saved.outputs(), read.outputs());
    }

    @Test
    void autoChoosesUnderAPlainRunnerToo() {
        Experiment experiment = Experiments.read(
                "[inputs]\nx = 'normal(0, 1)'\n[outputs]\ny = 'x^2'\n[run]\nmethods = ['auto']\nsize = 64");
        MethodResult whole = experiment.run(1, Monitor.none()).results().getFirst();
        MethodResult plain = new Runner(experiment.model(), 1)
                .run(experiment.plans().getFirst(), Monitor.none())
                .getFirst();
        assertEquals(whole.choice().orElseThrow(), plain.choice().orElseThrow());
        assertEquals(whole.outputs(), plain.outputs());
    }
}
