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
import org.tessera.core.result.Profile;
import org.tessera.core.result.Quantile;

class ImportanceTest {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    private static MethodResult shifted(double shift, String formula, String settings) {
        return Experiments.run("[inputs]\nz = { dist = 'normal(0, 1)', proposal = 'normal(" + shift
                        + ", 1)' }\n[outputs]\ny = '" + formula + "'\n[run]\nmethods = ['importance']\n" + settings)
                .results()
                .getFirst();
    }

    private static void assertHolds(double truth, Estimate estimate, int replicates) {
        assertTrue(estimate.hasInterval(), "" + estimate);
        assertEquals(truth, estimate.estimate(), 4 * estimate.replicateSd() / Math.sqrt(replicates));
    }

    /** A replicate's own quantiles spread less than the pooled one errs, so the standard error is the interval's. */
    private static void assertHolds(double truth, Estimate quantile) {
        assertEquals(truth, quantile.estimate(), 4 * (quantile.high() - quantile.low()) / 2 / 1.96);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 12})
    void aTailProbabilityToOnePercent(int threshold) {
        MethodResult result = shifted(threshold, "z > " + threshold, "quantiles = []");
        double truth = NORMAL.survivalProbability(threshold);
        OutputResult y = result.outputs().getFirst();
        assertEquals(truth, y.mean().estimate(), 0.01 * truth);
        assertHolds(truth, y.mean(), 32);
        assertHolds(Math.sqrt(truth * (1 - truth)), y.sd(), 32);
        // The sample that checks the proposals cannot go beyond 8 sds, and must then say so.
        assertEquals(
                threshold > 8 ? List.of(true) : List.of(),
                result.warnings().stream()
                        .map(text -> text.contains("could not be checked"))
                        .toList());
    }

    /** The longer run pools through windows. */
    @ParameterizedTest
    @CsvSource({"5, 0.9999997, 32", "-5, 3e-7, 32", "5, 0.9999997, 600", "-5, 3e-7, 600"})
    @Tag("slow")
    void aQuantileIsReadFromItsOwnTail(double shift, double p, int replicates) {
        Estimate quantile = shifted(shift, "z", "quantiles = [" + p + "]\nreplicates = " + replicates)
                .outputs()
                .getFirst()
                .quantiles()
                .getFirst()
                .value();
        assertHolds(NORMAL.inverseCumulativeProbability(p), quantile);
        assertTrue(quantile.high() - quantile.low() < 1e-3, "" + quantile);
    }

    @Test
    void whatTheProposalMissesGetsNoInterval() {
        MethodResult result = shifted(5, "z", "");
        OutputResult y = result.outputs().getFirst();
        assertFalse(y.mean().hasInterval() || y.sd().hasInterval());
        assertEquals(
                List.of(Estimate.NONE, Estimate.NONE),
                y.quantiles().stream().limit(2).map(Quantile::value).toList());
        assertHolds(1.644854, y.quantiles().getLast().value());
        assertEquals(Profile.NONE, y.profile());
        assertEquals(2, result.warnings().size(), "" + result.warnings());
    }

    /** Each proposal is aimed at one of the regions in which its event happens. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "0; 3; min(2 - x2 + exp(-0.1 * x1^2) + (0.2 * x1)^4, 4.5 - x1 * x2) < 0; 0.0034789",
                "3.5355; 3.5355; abs(x1 * x2) > 12.5; 8.0351e-7",
                "4; 0; abs(x1) > 4; 6.33425e-5"
            })
    void aProposalThatMissesARegionGivesNoConfidentAnswer(double first, double second, String event, double truth) {
        MethodResult result = Experiments.run("[inputs]\nx1 = { dist = 'normal(0, 1)', proposal = 'normal(" + first
                        + ", 1)' }\nx2 = { dist = 'normal(0, 1)', proposal = 'normal(" + second + ", 1)' }\n"
                        + "[outputs]\ny = '" + event + "'\n[run]\nmethods = ['importance']\nquantiles = []")
                .results()
                .getFirst();
        Estimate mean = result.outputs().getFirst().mean();
        assertTrue(mean.estimate() < truth && !mean.hasInterval(), "" + mean);
        assertTrue(result.warnings().getFirst().contains("miss a region"), "" + result.warnings());
    }

    @Test
    void aMixtureWithAPartForEachRegionIsSound() {
        MethodResult result = Experiments.run("""
                [inputs]
                z = { dist = "normal(0, 1)", proposal = "mixture([normal(-4, 1), normal(4, 1)], [1, 1])" }
                [outputs]
                y = "abs(z) > 4"
                [run]
                methods = ["importance"]
                quantiles = []
                """).results().getFirst();
        assertHolds(
                2 * NORMAL.survivalProbability(4), result.outputs().getFirst().mean(), 32);
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void anOutputsOrdinaryTailIsNoMissedRegion() {
        MethodResult result = Experiments.run("""
                [inputs]
                a = { dist = "gamma(shape=4, scale=1)", proposal = "gamma(shape=4, scale=1.2)" }
                b = "gamma(shape=12, scale=1)"
                [outputs]
                y = "a / b"
                [run]
                methods = ["importance"]
                """).results().getFirst();
        assertHolds(4 / 11.0, result.outputs().getFirst().mean(), 32);
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void aMildProposalEstimatesEverything() {
        OutputResult y =
                shifted(0.5, "3 + z", "replicates = 200\nsize = 64").outputs().getFirst();
        assertHolds(3, y.mean(), 200);
        assertHolds(1, y.sd(), 200);
        assertHolds(3, y.quantiles().get(1).value(), 200);
    }

    @Test
    void theModelIsNotEvaluatedWhereTheInputCannotBe() {
        List<OutputResult> results = Experiments.run("""
                [inputs]
                x = { dist = "uniform(0, 1)", proposal = "normal(0.5, 0.5)", count = 2 }
                n = { dist = "poisson(2)", proposal = "geometric(0.3)" }
                [outputs]
                y = "n * sum(log(x))"
                c = 7
                [run]
                methods = ["importance(base=lhs)"]
                """).results().getFirst().outputs();
        assertHolds(-4, results.getFirst().mean(), 32);
        assertEquals(7, results.getLast().mean().estimate());
    }

    @Test
    void aDensityThatIsInfiniteAtAnEndDoesNoHarm() {
        assertHolds(
                0.8,
                Experiments.outputs(
                                "x = { dist = 'beta(2, 0.5)', proposal = 'beta(2, 0.1)' }",
                                "x",
                                "methods = ['importance']")
                        .getFirst()
                        .mean(),
                32);
    }

    /** The weighted mean of a control is as far off as the proposal is, in every replicate alike. */
    @Test
    void controlsAreLeftOutAndADifferenceNeedsBothMeans() {
        List<MethodResult> results = Experiments.run("""
[inputs]
z = { dist = "normal(10, 1)", proposal = "normal(17, 1)" }
[values]
c = 1
[outputs]
far = { formula = "z > 17", controls = ["z"] }
near = "c * z"
[scenarios.double]
c = 2
[run]
methods = ["importance(base=srs)"]
seed = 5
""").results();
        assertHolds(
                NORMAL.survivalProbability(7),
                results.getFirst().outputs().getFirst().mean(),
                32);
        assertEquals(
                0,
                results.getLast()
                        .outputs()
                        .getFirst()
                        .difference()
                        .orElseThrow()
                        .high());
        assertFalse(
                results.getLast().outputs().getLast().difference().orElseThrow().hasInterval());
    }

    /** The second customer waits more than 20 with chance e^-20 / 2. */
    @Test
    @Tag("slow")
    void drawsOnDemandAreReweightedToo() {
        assertHolds(
                Math.exp(-20) / 2,
                Experiments.run("""
                [inputs]
                interarrival = "exponential(mean=1)"
                service = { dist = "exponential(mean=1)", proposal = "exponential(mean=10)" }
                [model]
                use = "queue(customers=2)"
                [outputs]
                y = "max_wait > 20"
                [run]
                methods = ["importance"]
                """).results().getFirst().outputs().getFirst().mean(),
                32);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "normal(0, 1); exponential(mean=1); reaches -infinity",
                "normal(0, 1); poisson(1); must be continuous",
                "discrete([0, 1, 2], [1, 1e-6, 1]); discrete([0, 2]); reaches 1 "
            })
    void aProposalThatWouldBiasIsRefused(String dist, String proposal, String words) {
        String problem = Experiments.problems(
                        "[inputs]\nx = { dist = '" + dist + "', proposal = '" + proposal + "' }\n[outputs]\ny = 'x'")
                .getFirst();
        assertTrue(problem.startsWith("2:") && problem.contains(words), problem);
    }
}
