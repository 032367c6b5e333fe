package org.tessera.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.MethodResult;
import org.tessera.core.result.OutputResult;

class CorrelationTest {
    private static final String INPUTS =
            "[inputs]\na = 'uniform(0, 1)'\nb = 'exponential(mean=1)'\nc = { dist = 'uniform(0, 1)', count = 2 }\n";

    private static MethodResult run(String rest) {
        return Experiments.run(INPUTS + rest).results().getFirst();
    }

    /** Spearman's correlation is 12 E[F(x) G(y)] - 3. */
    @ParameterizedTest
    @ValueSource(
            strings = {"srs", "lhs", "sobol", "simplex", "sobol_simplex", "antithetic", "stratified(allocation=neyman)"
            })
    @Tag("slow")
    void theRanksAndTheMarginalsAreMet(String method) {
        List<OutputResult> outputs =
                run("[[correlation]]\ninputs = ['a', 'b']\nrank = -0.4\n[[correlation]]\ninputs = ['c', "
                                + "'a']\nmatrix = [[1, 0.8, 0.3], [0.8, 1, 0.2], [0.3, 0.2, 1]]\n"
                                + "[outputs]\ny = '[12 * ([a, c[1], a] - 0.5) * ([1 - exp(-b), c[2], "
                                + "c[2]] - 0.5), b, b^2]'\n[run]\nquantiles = []\nreplicates = 64\nmethods = ['"
                                + method + "']")
                        .outputs();
        double[] expected = {-0.4, 0.8, 0.2, 1, 2};
        for (int k = 0; k < expected.length; k++) {
            Estimate mean = outputs.get(k).mean();
            assertEquals(expected[k], mean.estimate(), 4 * mean.replicateSd() / 8, "output " + k);
            assertTrue(k > 2 || Math.abs(mean.estimate() - expected[k]) < 0.01);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, a - c[1]", "-1, a + c[1] - 1"})
    void aPerfectRankWorks(int rank, String gap) {
        MethodResult result = run("[[correlation]]\ninputs = ['a', 'c[1]']\nrank = " + rank + "\n[outputs]\ny = 'abs("
                + gap + ") > 1e-12'");
        assertEquals(0, result.outputs().getFirst().mean().estimate());
        assertFalse(result.warnings().toString().contains("nearest"));
    }

    /** The nearest to three equal correlations below -1/2 is -1/2, whose rank is (6 / pi) asin(-1/4). */
    @Test
    void anInvalidMatrixIsRepairedAloud() {
        MethodResult result = run(
                "[[correlation]]\ninputs = ['a', 'c']\nrank = -0.9\n[outputs]\ny = '12 * (a - 0.5) * (c[2] - 0.5)'");
        Estimate rank = result.outputs().getFirst().mean();
        assertEquals(6 / Math.PI * Math.asin(-0.25), rank.estimate(), 1e-6 + 4 * rank.replicateSd() / Math.sqrt(32));
        assertTrue(result.warnings().getFirst().contains("The largest change is 0.42."), "" + result.warnings());
    }

    /**
     * The first four are integrals of the bivariate normal, by SciPy: 0.48566, -0.05263, 0.23251 and 0.46944. At rank
     * 1, a tie of probability p leaves sqrt(1 - p³).
     */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            bernoulli(0.05); bernoulli(0.05); 0.8; x and z reach 0.49, not 0.8.
            bernoulli(0.05); bernoulli(0.05); -0.8; x and z reach -0.053, not -0.8.
            bernoulli(0.5); bernoulli(0.1); 0.5; x and z reach 0.23, not 0.5.
            bernoulli(0.3); lognormal(mu=0, sigma=1); 0.6; x and z reach 0.47, not 0.6.
            mixture([0, uniform(1, 2)], [7, 3]); uniform(0, 1); 1; x and z reach 0.81, not 1.
            poisson(1000); normal(0, 1); 0.8;
            bernoulli(0.05); bernoulli(0.05); 1;
            """)
    void theRankThatTiedInputsReachIsSaid(String x, String z, double rank, String words) {
        List<String> said = Experiments.run("[inputs]\nx = '" + x + "'\nz = '" + z
                        + "'\n[[correlation]]\ninputs = ['x', 'z']\nrank = " + rank + "\n[outputs]\ny = 'x + z'")
                .results()
                .getFirst()
                .warnings()
                .stream()
                .filter(warning -> warning.startsWith("Tied values"))
                .toList();
        assertTrue(
                words == null
                        ? said.isEmpty()
                        : said.size() == 1 && said.getFirst().contains(words),
                "" + said);
    }

    /** For normals, x + y has variance 2 + 2r, with r = 2 sin(pi / 12). */
    @Test
    void proposalsStayUnbiased() {
        List<OutputResult> outputs = Experiments.run("""
                [inputs]
                x = "normal(0, 1)"
                y = { dist = "normal(0, 1)", proposal = "normal(3, 1.2)" }
                [[correlation]]
                inputs = ["x", "y"]
                rank = 0.5
                [outputs]
                far = "x + y > 6"
                [run]
                methods = ["importance"]
                quantiles = []
                """).results().getFirst().outputs();
        Estimate far = outputs.getFirst().mean();
        assertEquals(
                NormalDistribution.of(0, Math.sqrt(2 + 4 * Math.sin(Math.PI / 12)))
                        .survivalProbability(6),
                far.estimate(),
                4 * far.replicateSd() / Math.sqrt(32));
    }

    /** With a rank of 1, u is above 0.9 just when the event happens, and then averages 0.95. */
    @Test
    void aDiscreteProposalKeepsThePlaceWithinItsStep() {
        Estimate mean = Experiments.outputs(
                        "e = { dist = 'bernoulli(0.1)', proposal = 'bernoulli(0.6)' }\nu = 'uniform(0, "
                                + "1)'\n[[correlation]]\ninputs = ['u', 'e']\nrank = 1",
                        "e * u",
                        "methods = ['importance']")
                .getFirst()
                .mean();
        assertEquals(0.095, mean.estimate(), 4 * mean.replicateSd() / Math.sqrt(32));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "inputs = ['a', 'b']; rank = 40 | 7:8: a rank correlation lies from -1 to 1",
                "inputs = ['a', 'bb']; rank = 0 | 6:17: unknown name 'bb'",
                "inputs = ['a', 'y']; rank = 0 | 6:17: only inputs",
                "inputs = ['a', 'a']; rank = 0 | 6:10: list from 2",
                "inputs = ['a', 'b'] | 5:1: a correlation needs",
                "inputs = ['a', 'b']; matrix = [[1, 0.2], [0.3, 1]] | 7:22: this pair of inputs already",
                "inputs = ['c', 'b']; matrix = [[1, 0], [0, 1]] | 7:10: the matrix needs 3 rows"
            })
    void aBadTableIsRefused(String keys, String start) {
        List<String> problems = Experiments.problems(
                INPUTS + "[[correlation]]\n" + keys.replace("; ", "\n") + "\n[outputs]\ny = 'a + b'");
        assertTrue(problems.size() == 1 && problems.getFirst().startsWith(start), "" + problems);
    }
}
