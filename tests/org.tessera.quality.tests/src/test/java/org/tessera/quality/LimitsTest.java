package org.tessera.quality;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tessera.core.result.Estimate;
import org.tessera.core.run.Monitor;
import org.tessera.experiment.Experiment;
import org.tessera.experiment.ExperimentReader;
import org.tessera.experiment.Overrides;
import org.tessera.experiment.catalog.Catalog;
import org.tessera.experiment.problem.InvalidInputException;

/** What users may bring runs, and what is past a limit is refused by name. */
class LimitsTest {
    private static final ExperimentReader READER = new ExperimentReader(Catalog.installed());

    @TempDir
    Path folder;

    private Experiment read(String inputs, String formula) throws InvalidInputException {
        String text =
                "[inputs]\n" + inputs + "\n[outputs]\ny = '" + formula + "'\n[run]\nsize = 256\nmethods = ['lhs']";
        return READER.read(folder.resolve("e.tessera"), text, Overrides.NONE);
    }

    private static void assertMean(double truth, Experiment experiment) {
        Estimate mean = experiment
                .run(2, Monitor.none())
                .results()
                .getFirst()
                .outputs()
                .getFirst()
                .mean();
        assertEquals(truth, mean.estimate(), 4 * mean.replicateSd() / Math.sqrt(32));
    }

    private static String each(int count, String separator, IntFunction<String> piece) {
        return IntStream.rangeClosed(1, count).mapToObj(piece).collect(Collectors.joining(separator));
    }

    @Test
    void twoThousandInputsAndTermsRun() throws InvalidInputException {
        assertMean(
                2000 * 2001 / 2,
                read(each(2000, "\n", i -> "x" + i + " = 'normal(" + i + ", 1)'"), each(2000, " + ", i -> "x" + i)));
    }

    @Test
    void fiftyThousandLinesRun() throws InvalidInputException {
        assertMean(3, read("x = 'normal(3, 1)'" + "\n".repeat(49_993), "x"));
    }

    @Test
    void aMillionRowsLoad() throws InvalidInputException, IOException {
        Files.writeString(folder.resolve("d.csv"), "id,cost\n" + each(1_000_000, "\n", i -> "a," + i + ".25"));
        assertMean(500_000.75, read("x = \"empirical('d.csv', 'cost')\"", "x"));
    }

    @Test
    void aLongVectorIsResampled() throws InvalidInputException {
        String inputs =
                "x = { dist = 'normal(3, 1)', count = 2000 }\ni = { dist = 'discrete_uniform(1, 2000)', count = 2000 }";
        assertMean(3, read(inputs, "mean(x[i])"));
    }

    private void assertRefused(String words, String inputs, String formula) {
        String message = assertThrows(InvalidInputException.class, () -> read(inputs, formula))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void eachLimitSaysWhatToLower() {
        String x = "x = 'normal(0, 1)'";
        assertRefused("e.tessera:50001:1: the file has more than 50,000 lines; give", x + "\n".repeat(49_994), "x");
        assertRefused("more than 250,000 characters; name", x, "x+".repeat(125_000) + "x");
        assertRefused(
                "more than 100,000 elements in all; lower",
                each(2, "\n", i -> "x" + i + " = { dist = 'normal(0, 1)', count = 50001 }"),
                "x1[1]");
        assertRefused(
                "more than 250,000 operations", "x = { dist = 'normal(0, 1)', count = 100000 }", "sum(x*x*x*x*x*x)");
        assertRefused("3,000,000 operands", "x = { dist = 'normal(0, 1)', count = 2000 }", "sum(npv(x, x))");
        assertRefused("nested more than 100 deep", x, "(".repeat(60) + "x" + (")" + "[1]".repeat(30)).repeat(60));
    }

    private List<String> problems(String inputs, String formula) {
        return assertThrows(InvalidInputException.class, () -> read(inputs, formula)).problems().stream()
                .map(problem -> problem.line() + ": " + problem.message().replaceFirst(";.*", ""))
                .toList();
    }

    /** Each file has other faults too, which only parsing would find. */
    @Test
    void tooMuchToReadIsRefusedBeforeItIsParsed() {
        assertEquals(
                List.of("10001: the file has more than 10,000 keys"),
                problems(each(10_001, "\n", i -> "x" + i + " = ?"), "x"));
        assertEquals(
                List.of("10001: the file has more than 10,000 keys"),
                problems(each(10_000, "\n", i -> "[t" + i + "]"), "x"));
        assertEquals(
                List.of("304: the file has more than 300 rows in a matrix"),
                problems("a = [" + "[?], ".repeat(300) + "]\nb = [" + "\n[?],".repeat(301) + "]", "x"));
        assertEquals(
                List.of("2: the file has more than 50,000 elements in its lists"),
                problems("x = [" + "?,".repeat(50_001) + "]", "x"));
        assertEquals(
                List.of("3: the file has more than 300,000 characters in quotes"),
                problems(each(2, "\n", i -> "x = '" + "?".repeat(150_000) + "'"), "x"));
    }

    /** The ranks are those of a chain, in which each element leans on the one before. */
    @Test
    void aTriangleOfThreeHundredIsRead() throws InvalidInputException {
        String rows = each(300, ",\n", i -> "[" + each(i, ", ", j -> String.valueOf(Math.pow(0.5, i - j))) + "]");
        Experiment experiment = read(
                "x = { dist = 'normal(0, 1)', count = 300 }\n[[correlation]]\ninputs = ['x']\nmatrix = [" + rows + "]",
                "sum(x)");
        assertEquals(300, experiment.model().correlation().dimensions().size());
        assertEquals(List.of(), experiment.model().warnings());
    }

    @Test
    void correlatedElementsCountOnceOverAllTables() throws InvalidInputException {
        String inputs = "x = { dist = 'normal(0, 1)', count = 299 }\nu = 'normal(0, 1)'\nv = 'normal(0, 1)'"
                + "\n[[correlation]]\ninputs = ['x']\nrank = 0.1\n[[correlation]]\nrank = 0.1\ninputs = ";
        assertEquals(
                300,
                read(inputs + "['u', 'x[1]']", "u")
                        .model()
                        .correlation()
                        .dimensions()
                        .size());
        assertEquals(List.of("10: more than 300 elements are correlated"), problems(inputs + "['u', 'v']", "u"));
    }

    @Test
    void commentsAndTextsHoldNoKeysOrLists() throws InvalidInputException {
        assertMean(3, read("x = 'normal(3, 1)' # " + "=,'".repeat(150_000), "x" + " * (1 == 1)".repeat(6000)));
    }

    @Test
    void foldedConstantsAreNoOperations() throws InvalidInputException {
        String thousand = "[" + each(1000, ",", i -> "1") + "]";
        assertMean(3, read("x = 'normal(3, 1)'", "x * sum(" + thousand + " * 1".repeat(300) + ") / 1000"));
    }

    @Test
    void onlyTheOperationsThatAreUsedCount() throws InvalidInputException {
        assertMean(3, read("x = { dist = 'normal(3, 1)', count = 1000 }", "(x" + " * 1".repeat(300) + ")[1]"));
    }

    @Test
    void aTableOfAHundredThousandEntriesTakesNoColumns() throws InvalidInputException {
        String values = "\n[values]\na = '[" + each(1000, ",", i -> "1") + "]'\ntable = 'cumsum(["
                + each(100, ",", i -> "a") + "])'";
        Experiment experiment = read("i = 'discrete_uniform(1, 100000)'" + values, "table[i]");
        assertEquals(1, experiment.model().workingColumns());
        assertMean(50_000.5, experiment);
    }

    @Test
    void aModelPastALimitOfItsSizeIsToldSoOnce() {
        assertEquals(
                List.of("3: the inputs have more than 100,000 elements in all"),
                problems(each(5, "\n", i -> "x" + i + " = { dist = 'normal(0, 1)', count = 50001 }"), "x4[1]"));
        assertEquals(
                List.of("4: the model needs more than 250,000 operations for each evaluation"),
                problems("x = { dist = 'normal(0, 1)', count = 1000 }", "sum(" + each(200, "+", i -> "x*" + i) + ")"));
        assertEquals(
                List.of("4: the formulas have more than 1,000,000 operations, used or not"),
                problems("x = { dist = 'normal(0, 1)', count = 1000 }", "sum(" + each(2000, "+", i -> "x*" + i) + ")"));
    }
}
