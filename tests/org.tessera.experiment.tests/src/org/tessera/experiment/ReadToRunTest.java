package org.tessera.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.model.Model;
import org.tessera.core.run.Monitor;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.problem.Problem;

/** A refusal does not wait for what is slow to read, and a run never goes without it. */
class ReadToRunTest {
    private static final String DATA = "x = \"empirical('d.csv', 'cost')\"";
    private static final String FITS = each(60, i -> "f" + i + " = 'normal(p10=" + (i - 1) + ", p90=" + (i + 1) + ")'");
    private static final String VALUES = "\n[values]\nn = 2\n" + each(100, i -> "v" + i + " = 0");
    private static final String SCENARIOS = each(60, i -> "[scenarios.s" + i + "]\nv1 = " + i);
    private static final String PAST_THE_HEAP = "\n[run]\nsize = 100_000_000\nmethods = ['lhs']";

    @TempDir
    Path folder;

    private static String each(int count, IntFunction<String> line) {
        return IntStream.rangeClosed(1, count).mapToObj(line).collect(Collectors.joining("\n", "\n", "\n"));
    }

    private Path file(String inputs, String formula, String rest) throws IOException {
        return Files.writeString(
                folder.resolve("e.tessera"), "[outputs]\ny = '" + formula + "'\n[inputs]\n" + inputs + rest);
    }

    /** Writes more than a megabyte, of mean 15 if the last cell is. */
    private void data(String last) throws IOException {
        String note = "a".repeat(2000);
        Files.writeString(
                folder.resolve("d.csv"), "cost,note\n" + ("10," + note + "\n20," + note + "\n").repeat(300) + last);
    }

    private static Experiment toRun(Path file) throws InvalidInputException {
        return Experiments.READER.readToRun(file, Overrides.NONE);
    }

    private static List<Integer> lines(Executable reading) {
        return assertThrows(InvalidInputException.class, reading).problems().stream()
                .map(Problem::line)
                .toList();
    }

    private static double mean(Model model, int input) {
        return model.inputs().get(input).distribution().mean();
    }

    @Test
    void whatRunsIsTheWholeFile() throws IOException, InvalidInputException {
        data("15,");
        Experiment experiment = toRun(file(DATA + FITS, "v1", VALUES + SCENARIOS + "f60 = 7"));
        assertEquals(15, mean(experiment.model(), 0), 1e-12);
        assertEquals(60, mean(experiment.model(), 60), 1e-9);
        assertEquals(7, mean(experiment.scenarios().getLast().model(), 60));
    }

    @Test
    void aSlowPartIsReadOnlyIfTheRestIsRight() throws IOException {
        data("1x,");
        for (String faulty : List.of(
                DATA, FITS + "x = 'normal(p10=2, p90=1)'", "x = 'normal(0, 1)'" + VALUES + SCENARIOS + "v2 = 'no'")) {
            int last = 3 + (int) faulty.lines().count();
            Path both = file(faulty, "x", "\n[run]\nsize = 100_000_001");
            assertEquals(List.of(last, last + 2), lines(() -> Experiments.READER.read(both, Overrides.NONE)));
            assertEquals(List.of(last + 2), lines(() -> toRun(both)));
            assertEquals(List.of(last), lines(() -> toRun(file(faulty, "x", ""))));
        }
    }

    @Test
    void smallDataIsCheckedWithTheRest() throws IOException {
        Files.writeString(folder.resolve("d.csv"), "cost\n1\n1x\n2");
        assertEquals(List.of(2, 4), lines(() -> toRun(file(DATA, "no", ""))));
    }

    @Test
    void theHeapIsRefusedInTheWordsOfTheRun() throws IOException, InvalidInputException {
        data("15,");
        Path file = file(DATA + FITS, "x + f1", VALUES + SCENARIOS + PAST_THE_HEAP);
        Experiment whole = Experiments.READER.read(file, Overrides.NONE);
        String early = assertThrows(ArgumentException.class, () -> toRun(file)).getMessage();
        assertTrue(early.contains("MB of memory"), early);
        assertEquals(
                assertThrows(ArgumentException.class, () -> whole.run(1, Monitor.none()))
                        .getMessage(),
                early);
    }

    /** The data have a fault, which a full reading would report first. */
    @Test
    void otherWorkIsRefusedBeforeTheDataAreRead() throws IOException {
        data("1x,");
        Path file = file(DATA + "\nv = { dist = 'normal(0, 1)', count = 1000 }", "x + sum(v)", PAST_THE_HEAP);
        for (Executable work : List.<Executable>of(
                () -> Experiments.READER.readToRun(file, Overrides.NONE, Experiment::sensitivity),
                () -> new Exchange(Experiments.READER, file, Files.readString(file), Overrides.NONE))) {
            String refusal = assertThrows(ArgumentException.class, work).getMessage();
            assertTrue(refusal.contains("MB of memory"), refusal);
        }
    }

    @Test
    void aSampleIsOfTheDataAndComesInPieces() throws IOException, InvalidInputException {
        data("15,");
        Path file = file(DATA, "x", "\n[run]\nsize = 60_100\nreplicates = 2\nmethods = ['lhs']");
        var pieces = new ArrayList<String>();
        new Exchange(Experiments.READER, file, Files.readString(file), Overrides.NONE).sample(false, pieces::add);
        assertTrue(pieces.stream().allMatch(piece -> piece.length() < 100_000 && piece.endsWith("\n")));
        assertEquals(
                Map.of("x", 1L, "10", 60_000L, "15", 200L, "20", 60_000L),
                pieces.stream()
                        .flatMap(String::lines)
                        .collect(Collectors.groupingBy(row -> row.split(",")[3], Collectors.counting())));
    }

    @Test
    void largeDataOfOneValueAreAConstant() throws IOException, InvalidInputException {
        Files.writeString(folder.resolve("d.csv"), "cost,note\n" + ("3," + "a".repeat(2000) + "\n").repeat(600));
        Path file = file(DATA + "\nv = { dist = 'normal(0, 1)', count = 'x' }", "sum(v)", "");
        assertEquals(3, toRun(file).model().inputs().getLast().count());
        data("15,");
        assertEquals(List.of(5), lines(() -> toRun(file)));
    }

    /** The proposal covers the data, but not what would stand in for them. */
    @Test
    void aProposalIsCheckedAgainstTheData() throws IOException, InvalidInputException {
        data("15,");
        String input = "x = { dist = \"empirical('d.csv', 'cost')\"";
        String proposal = "proposal = 'discrete(values=[10, 15, 20], weights=[1, 1, 2])' }";
        for (String inputs : List.of(input + ", " + proposal, input + " }\n[scenarios.s]\nx = { " + proposal)) {
            assertEquals(15, mean(toRun(file(inputs, "x", "")).model(), 0), 1e-9);
        }
    }

    @Test
    void aMethodMayNameAnElementThatOnlyAScenarioHas() throws IOException, InvalidInputException {
        for (String[] change : new String[][] {{"'n'", "n = 3"}, {"2", "x = { count = 3 }"}}) {
            Experiment experiment = toRun(file(
                    "x = { dist = 'normal(0, 1)', count = " + change[0] + " }",
                    "sum(x)",
                    VALUES + SCENARIOS + change[1] + "\n[run]\nmethods = ['stratified(by=x[3])']"));
            assertEquals(
                    3,
                    experiment.scenarios().getLast().model().inputs().getFirst().count());
        }
    }
}
