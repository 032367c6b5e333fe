package org.tessera.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tessera.core.result.OutputResult;

/** The figures of Tari and Dahmani, and of Ourbih-Tari and Guebli, each to half a unit of its last digit. */
class RefinedDescriptivePapersTest {
    private static final String ASCENDING = "rds(primes=[7, 11, 13, 17, 19, 23, 29])";

    private static OutputResult run(String input, String formula, String method, int size, int replicates) {
        return Experiments.outputs(
                        "u = '" + input + "'",
                        formula,
                        "methods = ['" + method + "']\nsize = " + size + "\nreplicates = " + replicates)
                .getFirst();
    }

    private static OutputResult exponential(String method, int size) {
        return run("exponential(mean=1)", "u", method, size, 1);
    }

    private static double varianceOverN(OutputResult y, int n) {
        return Math.pow(y.sd().estimate(), 2) * (n - 1) / n;
    }

    private static OutputResult wave(String frequencies, String method, int size, int replicates) {
        return run(
                "uniform(0, 1)",
                "25 + sum([10, 5, 20, 17, 25] * cos(2 * pi * [" + frequencies + "] * u))",
                method,
                size,
                replicates);
    }

    @Test
    void descriptiveSampleOfAnExponential() {
        OutputResult y = exponential("ds", 31);
        assertEquals(0.9888636, y.mean().estimate(), 5e-8);
        assertEquals(0.8965229, varianceOverN(y, 31), 5e-8);
    }

    /** The first variance is misprinted as 0.60025. */
    @ParameterizedTest
    @CsvSource({"7, 0.95134, 0.68596", "11, 0.96884, 0.77260", "13, 0.97359, 0.79889"})
    void subRunsOfAnExponential(int prime, double mean, double variance) {
        OutputResult y = exponential("rds(primes=[" + prime + "])", prime);
        assertEquals(mean, y.mean().estimate(), 5e-6);
        assertEquals(variance, varianceOverN(y, prime), 5e-6);
    }

    @Test
    void refinedSampleOfAnExponential() {
        assertEquals(
                0.9668779, exponential("rds(primes=[7, 11, 13])", 31).mean().estimate(), 5e-8);
        assertEquals(
                0.9645878,
                exponential("rds(primes=[7, 11, 13], weights=equal)", 31).mean().estimate(),
                5e-8);
        // The paper averages the sub-runs' variances, and prints 0.744 for it.
        double weighted = IntStream.of(7, 11, 13)
                .mapToDouble(p -> p * varianceOverN(exponential("rds(primes=[" + p + "])", p), p))
                .sum();
        assertEquals(0.76406, weighted / 31, 5e-6);
    }

    /** Misprinted as 0.248. */
    @Test
    void theThirdOfElevenDescriptiveValues() {
        OutputResult y = Experiments.outputs(
                        "u = 'exponential(mean=1)'",
                        "u",
                        "methods = ['rds(primes=[11])']\nsize = 11\nquantiles = [" + 2.5 / 11 + "]")
                .getFirst();
        assertEquals(0.258, y.quantiles().getFirst().value().estimate(), 5e-4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "90, 50, 40, 60, 30; 90; ds; 15; 12.0882",
                "90, 50, 40, 60, 30; 90; rds; 25; 28.4704",
                "100, 50, 40, 60, 30; 100; ds; 15; 17.8942",
                "215656441, 10, 20, 30, 40; 119; rds; 15; 26.4648"
            })
    void waveWithWholeSubRuns(String frequencies, int size, String method, double mean, double sd) {
        OutputResult y = wave(frequencies, method.equals("rds") ? ASCENDING : method, size, 1);
        assertEquals(mean, y.mean().estimate(), 1e-9);
        assertEquals(sd, y.sd().estimate(), 5e-5);
    }

    /** Table 4 prints one draw of 10 of the last sub-run's 29 points; these are the moments over all draws. */
    @Test
    void waveWithAPartialSubRun() {
        int replicates = 40_000;
        OutputResult y = wave("100, 50, 40, 60, 30", ASCENDING, 100, replicates);
        double errors = 4 / Math.sqrt(replicates);
        assertEquals(25.00, y.mean().replicateMean(), 0.005 + 0.70 * errors);
        assertEquals(0.70, y.mean().replicateSd(), 0.005 + 0.70 * errors / Math.sqrt(2));
        assertEquals(28.90, y.sd().replicateMean(), 0.005 + 0.51 * errors);
        assertEquals(0.51, y.sd().replicateSd(), 0.005 + 0.51 * errors / Math.sqrt(2));
    }

    /** Table 6: the true variance of f is 719.5, so that of a mean of 100 is 7.195. */
    @Test
    void waveUnderSimpleRandomSampling() {
        int replicates = 20_000;
        OutputResult y = wave("10, 20, 30, 40, 50", "srs", 100, replicates);
        assertEquals(7.195, Math.pow(y.mean().replicateSd(), 2), 4 * 7.195 * Math.sqrt(2.0 / replicates));
    }

    @Test
    void aMonotoneModelVariesLessUnderRdsThanUnderSrs() {
        int replicates = 4000;
        OutputResult y = Experiments.outputs(
                        "x = { dist = 'exponential(mean=1)', count = 3 }",
                        "prod(x)",
                        "methods = ['rds', 'srs']\nsize = 100\nreplicates = " + replicates)
                .getFirst();
        // The product has variance 2^3 - 1.
        assertTrue(Math.pow(y.mean().replicateSd(), 2) < 7 / 100.0 * (1 - 4 * Math.sqrt(2.0 / replicates)));
    }
}
