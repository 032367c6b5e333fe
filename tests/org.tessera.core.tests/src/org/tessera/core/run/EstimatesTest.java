package org.tessera.core.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tessera.core.call.Arguments;
import org.tessera.core.model.Input;
import org.tessera.core.model.Model;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.MethodResult;
import org.tessera.core.result.OutputResult;
import org.tessera.core.result.Quantile;
import org.tessera.core.sampling.Design;
import org.tessera.core.sampling.Methods;
import org.tessera.core.sampling.SamplingMethod;

class EstimatesTest {
    /** No value repeats to the bit, or it would count as an atom and move the ends of a quantile's interval. */
    private static final double[] FIVE_BY_FOUR = {
        1, 2, 4, 9, 0, 3, 3.5, 5, Math.nextUp(2.0), 2.5, 6, 30, 1.5, 2.2, 7, 8, 0.5, Math.nextUp(4.0), 4.5, 5.5
    };

    private static final double SD = 6.363001608807293;

    private static OutputResult replay(double scale) {
        var next = new AtomicInteger();
        Model model = Models.of(1, u -> scale * FIVE_BY_FOUR[next.getAndIncrement()]);
        return Models.run(model, Models.plan(model, Methods.SRS, 4, 5, 0.3, 0.5), 1)
                .outputs()
                .getFirst();
    }

    private static MethodResult run(
            SamplingMethod method, int size, int replicates, DoubleUnaryOperator function, Double... levels) {
        Model model = Models.of(1, u -> function.applyAsDouble(u[0]));
        return Models.run(model, Models.plan(model, method, size, replicates, levels), 2);
    }

    private static MethodResult event(DoublePredicate happens) {
        Model model = Models.of(1, Model.Kind.EVENT, u -> happens.test(u[0]) ? 1 : 0);
        return Models.run(model, Models.plan(model, Methods.SRS, 100, 32), 2);
    }

    private static double[] ends(Estimate estimate) {
        return new double[] {estimate.estimate(), estimate.low(), estimate.high()};
    }

    /** The expected values are from NumPy and SciPy. */
    @Test
    void everyRuleMatchesAnIndependentCalculation() {
        OutputResult y = replay(1);
        // Student's lower end, and Hall's upper one.
        assertArrayEquals(new double[] {5.06, 1.4527844349902161, 17.54884965966386}, ends(y.mean()), 1e-9);
        assertEquals(2.905146295799921, y.mean().replicateSd(), 1e-12);
        assertEquals(1.1993006257108132, y.mean().varianceRatio(), 1e-12);
        // Student's lower end for the variance is negative, and the upper one is Hall's.
        assertArrayEquals(new double[] {SD, 0, 18.54236881537359}, ends(y.sd()), 1e-9);
        // Woodruff's ends, with the chance that 20 points can miss added in quadrature. They lie beyond sectioning's.
        Estimate median = y.quantiles().get(1).value();
        assertArrayEquals(
                new double[] {2.1, 0.5673077930488724, 3.9326922069511276},
                ends(y.quantiles().get(0).value()),
                1e-9);
        assertArrayEquals(new double[] {3.75, 1.9832531641652715, 6.033493671669454}, ends(median), 1e-9);
        assertEquals(3.87, median.replicateMean(), 1e-12);
        assertEquals(0.7005355094497351, median.replicateSd(), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e250, 1e-250})
    void extremeScalesNeitherOverflowNorVanish(double scale) {
        assertArrayEquals(
                ends(replay(1).mean()),
                Arrays.stream(ends(replay(scale).mean())).map(x -> x / scale).toArray(),
                1e-12);
        // No variance is a double here, so the sd has sectioning's interval.
        assertArrayEquals(
                new double[] {SD, SD - 6.272328855495964, SD + 6.272328855495964},
                Arrays.stream(ends(replay(scale).sd())).map(x -> x / scale).toArray(),
                1e-12);
    }

    @Test
    void aBiasedMethodGivesNoIntervalAndOneWarning() {
        MethodResult result = run(Methods.DS, 100, 8, u -> u * u, 0.5);
        OutputResult y = result.outputs().getFirst();
        assertFalse(y.mean().hasInterval()
                || y.sd().hasInterval()
                || y.quantiles().getFirst().value().hasInterval());
        assertEquals(1, result.warnings().size());
        assertTrue(result.warnings().getFirst().matches(".*biased.*twin is lhs.*"));
        assertEquals(0, y.mean().replicateSd(), "rounding is not spread");
        assertEquals(Double.NaN, y.mean().varianceRatio());
    }

    @Test
    void oneReplicateGivesNoInterval() {
        MethodResult result = run(Methods.LHS, 100, 1, u -> u, 0.5);
        assertFalse(result.outputs().getFirst().mean().hasInterval());
        assertEquals(Double.NaN, result.outputs().getFirst().mean().replicateSd());
        assertTrue(result.warnings().getFirst().startsWith("One replicate"));
    }

    @Test
    void replicatesOfOnePointStillGiveAMeanAndAnSd() {
        OutputResult y = run(Methods.SRS, 1, 4000, u -> u).outputs().getFirst();
        assertEquals(1, y.mean().varianceRatio(), 1e-9);
        assertEquals(Math.sqrt(1 / 12.0), y.sd().estimate(), 4 * Math.sqrt(1 / 60.0 / 4000));
        assertFalse(y.sd().hasInterval());
    }

    @Test
    void anEventNeverSeenGetsClopperAndPearsonsBound() {
        double bound = 1 - Math.pow(0.025, 1 / 3200.0);
        MethodResult never = event(u -> u < 1e-12);
        assertArrayEquals(
                new double[] {0, 0, bound}, ends(never.outputs().getFirst().mean()), 1e-15);
        assertTrue(never.warnings().getFirst().contains("0 in all 3,200 evaluations"));
        MethodResult always = event(u -> u > 1e-12);
        assertArrayEquals(
                new double[] {1, 1 - bound, 1}, ends(always.outputs().getFirst().mean()), 1e-15);
    }

    @Test
    void replicatesThatAgreeByLuckStillCoverTheTruth() {
        double truth = 0.30001;
        MethodResult result = run(Methods.LHS, 100, 32, u -> u < truth ? 1 : 0);
        Estimate mean = result.outputs().getFirst().mean();
        assertEquals(0.3, mean.estimate());
        assertTrue(mean.low() < truth && truth < mean.high());
        assertTrue(result.warnings().getFirst().startsWith("Every replicate gave the same mean"));
    }

    @Test
    void aQuantileBeyondReachGetsAWarningAndNoInterval() {
        MethodResult result = run(Methods.LHS, 1000, 32, u -> u, 0.9995, 0.9999);
        List<Quantile> quantiles = result.outputs().getFirst().quantiles();
        assertTrue(quantiles.get(0).value().hasInterval());
        assertFalse(quantiles.get(1).value().hasInterval());
        assertEquals(1, result.warnings().size());
        assertTrue(result.warnings()
                .getFirst()
                .matches("The 0.9999 quantile is beyond the reach.* 10000 points or more."));
    }

    @Test
    void aQuantileOnTheBrinkBetweenTwoAtomsHoldsBoth() {
        Estimate median = run(Methods.SRS, 1000, 32, u -> u < 0.5 ? 0 : 10, 0.5)
                .outputs()
                .getFirst()
                .quantiles()
                .getFirst()
                .value();
        assertTrue(median.low() <= 0 && median.high() >= 10, median.toString());
    }

    /** One stratified input with a skewed output is the case that Student's interval and sectioning get wrong. */
    @Test
    @Tag("slow")
    void intervalsCoverWhenOneStratifiedInputDrivesTheOutput() {
        Model model = Models.of(1, u -> -Math.log1p(-u[0]));
        var runner = new Runner(model, 1);
        Design design = Methods.LHS.design(Arguments.NONE, Input.dimensions(model.inputs()), 256);
        int seeds = 1000;
        double[] truths = {1, Math.log(2), Math.log(20)};
        int[] covered = new int[truths.length];
        for (int seed = 0; seed < seeds; seed++) {
            OutputResult y = runner.run(new Plan("lhs", design, 32, seed, List.of(0.5, 0.95), 0.95), Monitor.none())
                    .getFirst()
                    .outputs()
                    .getFirst();
            List<Estimate> estimates = List.of(
                    y.mean(), y.quantiles().get(0).value(), y.quantiles().get(1).value());
            for (int k = 0; k < truths.length; k++) {
                covered[k] += estimates.get(k).low() <= truths[k]
                                && truths[k] <= estimates.get(k).high()
                        ? 1
                        : 0;
            }
        }
        double least = seeds * 0.95 - 3 * Math.sqrt(seeds * 0.95 * 0.05);
        assertTrue(Arrays.stream(covered).allMatch(count -> count >= least), Arrays.toString(covered));
    }
}
