package org.tessera.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.MethodResult;
import org.tessera.core.run.Monitor;
import org.tessera.core.run.RunException;

/** The table [model]. */
class SimulationTest {
    private static final String QUEUE = """
            [inputs]
            interarrival = "exponential(mean=1)"
            service = "exponential(mean=0.8)"
            [model]
            use = "queue(servers=servers, customers=1000)"
            [values]
            servers = 1
            [outputs]
            mean_wait = "mean_wait"
            """;

    /** NumPy gives 2.98 for ds along each run, and 2.87 to 2.90 for rds; the truth is 3.119. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"lhs(along=true); 2.98", "ds(along=true, n=1000); 2.98", "rds(along=true, shift=true); 2.885"})
    @Tag("slow")
    void alongARunTheWaitIsTooLowAndHasNoInterval(String method, double expected) {
        MethodResult result = Experiments.run(
                        QUEUE + "[run]\nsize = 100\nreplicates = 64\nmethods = ['" + method + "']")
                .results()
                .getFirst();
        Estimate wait = result.outputs().getFirst().mean();
        assertEquals(expected, wait.estimate(), 0.015 + 4 * wait.replicateSd() / 8);
        assertFalse(wait.hasInterval());
        assertTrue(result.warnings().getFirst().matches("This method is biased.*along a run.*twin is lhs.*"));
    }

    @Test
    void aScenarioChangesTheModelsArgumentsAndSeesTheSameCustomers() {
        String text =
                QUEUE + "[scenarios.two]\nservers = 2\n[scenarios.same]\nservers = 1\n[run]\nsize = 16\nreplicates = 8";
        List<MethodResult> results = Experiments.run(text).results();
        assertTrue(
                results.get(1).outputs().getFirst().difference().orElseThrow().high() < -2);
        assertEquals(
                results.get(0).outputs().getFirst().quantiles(),
                results.get(2).outputs().getFirst().quantiles());
        assertEquals(
                results.get(1).outputs(),
                Experiments.read(text).run(1, Monitor.none()).results().get(1).outputs());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "service = | serving = | 5:8: this model draws the input service; add it",
                "= \"mean_wait\" | = \"service\" | 9:14: the model draws 'service' many times",
                "mean_wait = \"mean_wait\" | w = \"delay\" | 9:6: unknown name 'delay'; "
                        + "define it in [inputs] or [values]; the model provides mean_wait",
                "queue( | qeue( | 5:8: unknown model 'qeue'; did you mean 'queue'?",
                "servers = 1 | servers = 0 | 5:8: queue: servers must be from 1",
                "\"exponential(mean=1)\" | { dist = \"exponential(mean=1)\", "
                        + "count = 2 } | 2:16: the model draws interarrival as often as it needs",
                "[outputs] | [run]\\nmethods = [\"lhs(n=5)\"]\\n[outputs] | 9:13: lhs: n is the size of "
                        + "a set along a run"
            })
    void aProblemIsReportedOnceAtItsPlace(String from, String to, String start) {
        List<String> problems = Experiments.problems(QUEUE.replace(from, to.replace("\\n", "\n")));
        assertEquals(1, problems.size(), "" + problems);
        assertTrue(problems.getFirst().startsWith(start), "" + problems);
    }

    @Test
    @Tag("slow")
    void aRunThatNeverEndsIsStopped() {
        String text = QUEUE.replace("customers=1000", "time=1")
                .replace("exponential(mean=1)", "normal(0, 0)")
                .replace("exponential(mean=0.8)", "normal(0, 0)");
        assertTrue(assertThrows(RunException.class, () -> Experiments.run(text))
                .getMessage()
                .contains("10,000,000 times without ending"));
    }
}
