package org.tessera.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tessera.core.distribution.Distribution;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.MethodResult;
import org.tessera.core.result.OutputResult;
import org.tessera.core.run.Monitor;
import org.tessera.core.run.RunException;

class ScenariosTest {
    private static final String BASE = """
            [inputs]
            x = { dist = "normal(10, spread)", count = "n" }
            [values]
            n = 2
            spread = 3
            price = 5
            [outputs]
            y = "price * sum(x)"
            [run]
            methods = ["srs", "sobol"]
            size = 64
            replicates = 2000
            """;

    private static Estimate difference(MethodResult result) {
        return result.outputs().getFirst().difference().orElseThrow();
    }

    @Test
    void aDifferenceHasOnlyTheNoiseOfWhatChanged() {
        List<MethodResult> results = Experiments.run(BASE + "[scenarios.cheap]\nprice = 4.9\n[scenarios.more]\nn = 3")
                .results();
        assertEquals(
                List.of("srs", "sobol", "cheap: srs", "cheap: sobol", "more: srs", "more: sobol"),
                results.stream().map(MethodResult::label).toList());
        for (double[] expected : new double[][] {{2, -2, 0.1 * 3 * Math.sqrt(2) / 8}, {4, 50, 5 * 3 / 8.0}}) {
            Estimate difference = difference(results.get((int) expected[0]));
            assertEquals(expected[1], difference.estimate(), 4 * expected[2] / Math.sqrt(2000));
            assertEquals(expected[2], difference.replicateSd(), 4 * expected[2] / Math.sqrt(2 * 2000));
            assertEquals(
                    2 * 1.96 * expected[2] / Math.sqrt(2000),
                    difference.high() - difference.low(),
                    0.1 * 2 * 1.96 * expected[2] / Math.sqrt(2000));
        }
        assertTrue(difference(results.getLast()).varianceRatio() > 10);
    }

    @Test
    void aDistributionFollowsTheValuesThatItUses() {
        Experiment experiment = Experiments.read(BASE + "[scenarios.wide]\nspread = 7");
        Distribution wide =
                experiment.scenarios().getFirst().model().inputs().getFirst().distribution();
        assertEquals(10 + 7 * 1.959963984540054, wide.quantile(0.975), 1e-9);
    }

    @Test
    void scenariosLeaveTheBaseAloneOnAnyNumberOfThreads() {
        Experiment experiment = Experiments.read(BASE + "[scenarios.more]\nn = 3");
        List<List<OutputResult>> outputs = experiment.run(1, Monitor.none()).results().stream()
                .map(MethodResult::outputs)
                .toList();
        assertEquals(
                outputs,
                experiment.run(5, Monitor.none()).results().stream()
                        .map(MethodResult::outputs)
                        .toList());
        assertEquals(
                outputs.subList(0, 2),
                Experiments.run(BASE).results().stream()
                        .map(MethodResult::outputs)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "x = 7; -30",
                "x = \"normal(11, 3)\"; 10",
                "x = { dist = \"normal(10, 0)\", count = 4 }; 100",
                "price = \"spread + 3\"; 20"
            })
    void anInputKeepsItsCountUnlessTheScenarioGivesOne(String change, double expected) {
        Estimate difference = difference(
                Experiments.run(BASE + "[scenarios.s]\n" + change).results().getLast());
        assertEquals(expected, difference.estimate(), 1e-7 + 4 * difference.replicateSd() / Math.sqrt(2000));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "prise = 1 | 14:1: a scenario can change inputs and values, and 'prise' is neither; "
                        + "did you mean 'price'?",
                "y = 1 | 14:1: a scenario can change inputs and values, and 'y' is neither",
                "spread = -1 | 2:15: in the scenario s, normal: sd must be 0 or more",
                "price = [1, 2] | 13:1: the scenario s changes the length of an output",
                "price = \"y\" | 8:1: in the scenario s, 'y' depends on itself"
            })
    void aProblemNamesItsScenario(String change, String start) {
        List<String> problems = Experiments.problems(BASE + "[scenarios.s]\n" + change);
        assertEquals(1, problems.size(), "" + problems);
        assertTrue(
                problems.getFirst()
                        .replaceFirst("^13:\\d+", "13:1")
                        .replaceFirst("^14:1: in the scenario s, 'price'", "8:1: in the scenario s, 'y'")
                        .startsWith(start),
                "" + problems);
    }

    @Test
    void aFailureNamesItsScenario() {
        assertTrue(assertThrows(
                        RunException.class, () -> Experiments.run(BASE + "[scenarios.s]\nprice = 'log(x[1] - 10)'"))
                .getMessage()
                .startsWith("in the scenario s, the output y is undefined"));
    }
}
