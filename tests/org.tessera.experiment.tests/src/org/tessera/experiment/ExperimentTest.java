package org.tessera.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.MethodResult;
import org.tessera.core.result.OutputResult;
import org.tessera.core.run.Monitor;
import org.tessera.core.run.Plan;
import org.tessera.core.run.RunException;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.result.ExperimentResult;
import org.tessera.experiment.result.ResultFiles;

class ExperimentTest {
    private static final String NORMAL = "x = 'normal(0, 1)'";
    private static final String ACCENTED = """
            name = "Maß <b>&\\""
            [inputs]
            größe = "LOGNORMAL(mean=2.5, sd=0.5)"
            [outputs]
            fläche = "IF(größe > 1, SIN(größe), 0)"
            [run]
            methods = ["SIMPLEX", "lhs"]
            size = 64
            """;

    @TempDir
    Path folder;

    private static String numbers(Experiment experiment) {
        return ResultFiles.toJson(experiment.run(1, Monitor.none())).replaceAll("\"(seconds|source)\".*", "");
    }

    @Test
    void theDefaults() {
        Experiment experiment = Experiments.read("[inputs]\n" + NORMAL + "\n[outputs]\ny = 'x'");
        Plan plan = experiment.plans().getFirst();
        assertEquals(
                List.of(new Plan("sobol", plan.design(), 32, 1, List.of(0.05, 0.5, 0.95), 0.95)), experiment.plans());
        assertEquals(4096, plan.design().size());
        assertEquals("test", experiment.name());
    }

    @Test
    void aLargeOffsetKeepsItsSd() {
        assertEquals(
                1, Experiments.outputs(NORMAL, "1e9 + x", "").getFirst().sd().estimate(), 5e-4);
    }

    @Test
    void aLogOfANegativeInputFailsTheRunAndNamesIt() {
        String message = assertThrows(RunException.class, () -> Experiments.outputs(NORMAL, "log(x)", ""))
                .getMessage();
        assertTrue(message.startsWith("the output y is undefined when x = -"), message);
    }

    @Test
    void theBranchNotTakenDoesNoHarm() {
        Estimate mean = Experiments.outputs(NORMAL, "if(x > 0, log(x), 0)", "")
                .getFirst()
                .mean();
        double eulersConstant = 0.5772156649015329;
        assertEquals(-(eulersConstant + Math.log(2)) / 4, mean.estimate(), 4 * mean.replicateSd() / Math.sqrt(32));
    }

    @Test
    void aConstantOutputIsExactUnderEveryMethod() {
        for (OutputResult y : Experiments.outputs(
                "a = 'triangular(5, 5, 5)'\nb = 'normal(0.1, 0)'",
                "a + b",
                "methods = ['srs', 'lhs', 'sobol', 'simplex']")) {
            assertEquals(new Estimate(5.1, 5.1, 5.1, 5.1, 0, Double.NaN), y.mean());
            assertEquals(new Estimate(0, 0, 0, 0, 0, Double.NaN), y.sd());
            assertEquals(y.mean(), y.quantiles().getFirst().value());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "x > 9; true",
                "if(x > 9, 1, 0); true",
                "b; true",
                "(1 - (x < 9)) * max([b, x > 8]); true",
                "1e9 * b; false",
                "max(x - 9, 0); false"
            })
    void anOutputThatIsAlwaysZeroIsBoundedOnlyIfItIsAnEvent(String formula, boolean event) {
        MethodResult result = Experiments.run(
                        "[inputs]\nb = 'bernoulli(1e-12)'\n" + NORMAL + "\n[outputs]\ny = '" + formula + "'")
                .results()
                .getFirst();
        assertEquals(
                event ? 1 - Math.pow(0.025, 1.0 / 131_072) : Double.NaN,
                result.outputs().getFirst().mean().high(),
                1e-15);
        assertTrue(result.warnings().getFirst().startsWith("The output y was 0 in all 131,072 evaluations."));
    }

    @Test
    void unevenWeightsShortenAReplicatesReach() {
        // The 101 binomial weights are as even as 18 equal ones.
        OutputResult y = Experiments.outputs(
                        "x = { dist = 'normal(0, 1)', count = 100 }",
                        "x[1]",
                        "methods = 'simplex(k=2)'\nquantiles = [0.95, 0.99]")
                .getFirst();
        assertEquals(
                List.of(true, false),
                y.quantiles().stream()
                        .map(quantile -> quantile.value().hasInterval())
                        .toList());
    }

    @Test
    void aValueOfWeightZeroIsNeverDrawn() {
        assertEquals(
                0,
                Experiments.outputs("x = 'discrete([1, 2, 3, 4, 5], [0, 1, 0, 1, 0])'", "x != 2 and x != 4", "")
                        .getFirst()
                        .mean()
                        .estimate());
    }

    @Test
    void varianceRatiosAreAgainstSrsOrElseTheOutputsOwnVariance() {
        String inputs = "x = { dist = 'uniform(0, 1)', count = 2 }";
        int replicates = 4000;
        String settings = "size = 200\nreplicates = " + replicates + "\nmethods = ";
        OutputResult alone =
                Experiments.outputs(inputs, "prod(x)", settings + "'lhs'").getFirst();
        // The product has variance 7/144, of which lhs leaves the interaction's 1/144.
        assertEquals(7, alone.mean().varianceRatio(), 4 * 7 * Math.sqrt(2.0 / replicates));
        assertEquals(Double.NaN, alone.sd().varianceRatio());

        List<OutputResult> both = Experiments.outputs(inputs, "prod(x)", settings + "['simplex(k=3)', 'SRS()']");
        assertEquals(
                Math.pow(both.get(1).sd().replicateSd() / both.get(0).sd().replicateSd(), 2) * 200 / 6,
                both.get(0).sd().varianceRatio(),
                1e-12);
        assertEquals(1, both.get(1).mean().varianceRatio());
    }

    @Test
    void aCancelledRunKeepsWhatIsFinishedAndIsMarkedPartial() {
        Experiment experiment = Experiments.read(
                "[inputs]\n" + NORMAL + "\n[outputs]\ny = 'x'\n[run]\nmethods = ['lhs', 'srs']\nreplicates = 1e9");
        ExperimentResult result = experiment.run(
                2,
                (share, partial) ->
                        partial.get().filter(ExperimentResult::partial).isEmpty());
        assertTrue(result.partial());
        assertEquals(
                List.of("lhs"),
                result.results().stream().map(MethodResult::method).toList());
        assertFalse(Experiments.run(ACCENTED).partial());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "windows-1252, false"
    })
    void anyEncodingGivesTheCleanResult(String charset, boolean mark) throws IOException, InvalidInputException {
        Path file = Files.writeString(
                folder.resolve("my model.tessera"),
                (mark ? "\uFEFF" : "") + ACCENTED.replace("\n", "\r\n"),
                Charset.forName(charset));
        assertEquals(numbers(Experiments.read(ACCENTED)), numbers(Experiments.READER.read(file, Overrides.NONE)));
    }

    @Test
    void aQuotedOrDecomposedNameIsTheSameName() {
        assertEquals(
                numbers(Experiments.read(ACCENTED)),
                numbers(Experiments.read(ACCENTED.replace("größe =", "\"gro\u0308ße\" ="))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void theLocaleChangesNothing(String tag) {
        String expected = numbers(Experiments.read(ACCENTED));
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertEquals(expected, numbers(Experiments.read(ACCENTED)));
        } finally {
            Locale.setDefault(before);
        }
    }

    /** This file must open, unchanged, in every later version. */
    @Test
    void formatOneOpens() throws IOException {
        ExperimentResult result;
        try (InputStream in = getClass().getResourceAsStream("format-1.tessera")) {
            result = Experiments.run(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
        assertEquals(
                List.of("Every key of format 1", 7L, 0.9),
                List.of(result.experiment(), result.seed(), result.confidence()));
        MethodResult first = result.results().getFirst();
        assertEquals(
                List.of("rds(max_prime=97, shift=true)", 256, 16),
                List.of(first.method(), first.size(), first.replicates()));
        Estimate mean = first.outputs().getFirst().mean();
        assertEquals(10 * 2 * (1 + 2 + 3) * 0.5, mean.estimate(), 4 * mean.replicateSd() / Math.sqrt(16));
    }
}
