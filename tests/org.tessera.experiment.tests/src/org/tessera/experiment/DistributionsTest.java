package org.tessera.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.distribution.Distribution;
import org.tessera.core.distribution.Fit;
import org.tessera.core.random.RandomStream;
import org.tessera.core.result.OutputResult;
import org.tessera.experiment.problem.InvalidInputException;

/** What any distribution may add, and the parts of each beside its quantiles. */
class DistributionsTest {
    static Stream<String> calls() throws IOException {
        return Experiments.rows("reference-quantiles.csv", ";").stream()
                .map(row -> row[0])
                .distinct();
    }

    /** The reference values fix the quantiles, and so these. */
    @ParameterizedTest
    @MethodSource("calls")
    void theCdfTheDensityAndTheMeanAgreeWithTheQuantiles(String call) throws InvalidInputException {
        Distribution own = Experiments.distribution(call);
        for (double p : new double[] {0.013, 0.3, 0.77}) {
            double x = own.quantile(p);
            assertEquals(1, own.cdf(x) + own.survival(x), 1e-10);
            if (own.discrete()) {
                assertTrue(own.cdf(x) >= p && own.cdf(x) - own.density(x) < p);
            } else {
                assertEquals(p, own.cdf(x), 1e-9);
                assertEquals(1, own.density(x) * (own.quantile(p + 1e-6) - own.quantile(p - 1e-6)) / 2e-6, 1e-5);
            }
        }
        if (call.matches("(cauchy\\(3|levy).*")) {
            assertFalse(Double.isFinite(own.mean()));
        } else if (!call.matches("pareto.*|.*sigma=3.*|weibull\\(0.3.*|cauchy.*")) {
            OutputResult y = Experiments.outputs(
                            "x = '" + call + "'", "x", "methods = ['lhs']\nquantiles = []\nsize = 1000")
                    .getFirst();
            assertEquals(
                    own.mean(),
                    y.mean().estimate(),
                    2 * (y.mean().high() - y.mean().low()) + 1e-9 * Math.abs(own.mean()));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "normal(0, 1, lower=0); 0.7978845608028654",
                "exponential(mean=1, lower=200); 201",
                "poisson(3, lower=1); 3.157187089473768",
                "pareto(1.5, 2, lower=10); 30",
                "metalog(p10=1, p90=3); 2",
                "cauchy(0, 1, lower=0, upper=1); 0.4412712003053032"
            })
    void aMeanWithoutAClosedFormIsIntegrated(String call, double mean) throws InvalidInputException {
        assertEquals(mean, Experiments.distribution(call).mean(), 1e-10 * mean);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "normal(p5=-3, p95=8)",
                "normal(mean=1e9, p90=1000000001)",
                "lognormal(p10=1e-3, p90=1e6)",
                "lognormal(mean=10, p50=8)",
                "gamma(p10=0.01, p90=40)",
                "gamma(shape=3, p50=7)",
                "gamma(mean=10, p97_5=30)",
                "exponential(p99_9=5)",
                "weibull(p2_5=90, p97_5=110)",
                "beta(p10=0.001, p90=0.02)",
                "uniform(p25=1, p75=2)",
                "triangular(p10=10, p50=14, p90=20)",
                "triangular(p10=10, mode=12, p90=20)",
                "pert(min=0, p50=3, p90=6)",
                "pert(p10=10, p50=14, p90=20, lambda=6)",
                "pareto(p50=2, p99=100)",
                "gev(p10=1, p50=2, p90=9)",
                "student_t(df=3, p10=1, p90=2)",
                "johnson_su(p5=0, p25=3, p75=7, p95=14)",
                "metalog(p5=1, p25=3, p50=4.5, p75=7, p95=14)",
                "metalog(p10=0.1, p50=0.2, p90=0.6, min=0, max=1)"
            })
    void percentilesAreMet(String call) throws InvalidInputException {
        Distribution own = Experiments.distribution(call);
        for (var given : Pattern.compile("\\bp([\\d_]+)=([^,)]+)")
                .matcher(call)
                .results()
                .toList()) {
            double value = Double.parseDouble(given.group(2));
            assertEquals(
                    value,
                    own.quantile(Double.parseDouble(given.group(1).replace('_', '.')) / 100),
                    1e-8 * Math.max(Math.abs(value), 1e-3));
        }
        Pattern.compile("mean=([^,]+)")
                .matcher(call)
                .results()
                .map(given -> Double.valueOf(given.group(1)))
                .forEach(mean -> assertEquals(mean, own.mean(), 1e-8 * mean));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "lognormal(p10=5, p90=2) | must rise",
                "lognormal(p10=-1, p90=2) | none of this family",
                "normal(p10=1) | give it 2 percentiles",
                "pert(p10=1, p50=2, p90=50) | use metalog",
                "poisson(p50=3) | cannot be given by percentiles",
                "metalog(p10=1, p50=1.1, p90=50) | no metalog",
                "normal(0, p90=1) | needs its name",
                "normal(0, 1, lower=2, upper=1) | swap",
                "uniform(0, 1, lower=2) | no probability",
                "normal(0, 1, lower=50) | no probability",
                "cumulative([1, 2], [0.1, 1]) | from 0 to 1",
                "mixture([1, 2], [1]) | one weight for each",
                "mixture([nrmal(0, 1)]) | did you mean 'normal'",
                "normal('a', 1) | holds no text"
            })
    void whatCannotBeIsRefused(String call, String words) {
        String message = assertThrows(InvalidInputException.class, () -> Experiments.distribution(call))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    private static double[] sample(String call, int count) throws InvalidInputException {
        return DoubleStream.generate(RandomStream.of(1)::nextUniform)
                .limit(count)
                .map(Experiments.distribution(call).inversion()::invert)
                .toArray();
    }

    /**
     * By Wilks' theorem, twice the gain in likelihood over the truth is chi-squared, and so neither negative nor large.
     */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "normal(1e9, 1)",
                "lognormal(mu=-20, sigma=2)",
                "gamma(shape=0.4, scale=3)",
                "weibull(3, 100)",
                "beta(2, 3)",
                "gumbel(5, 2)",
                "student_t(3, 5, 2)",
                "pareto(2, 3)",
                "triangular(1, 2, 9)",
                "uniform(-3, 5)",
                "gev(0, 1, 0.3)",
                "johnson_su(-1, 1, 0, 1)",
                "poisson(4)",
                "negative_binomial(0.4, 0.2)",
                "binomial(12, 0.6)"
            })
    @Tag("slow")
    void theTrueFamilyIsFittedAndRanksWithTheBest(String call) throws InvalidInputException {
        double[] data = sample(call, 5000);
        List<Fit> fits = Fit.all(data);
        Fit own = fits.stream()
                .filter(fit -> fit.call().startsWith(call.split("\\(")[0] + "("))
                .findFirst()
                .orElseThrow();
        double gain = own.logLikelihood()
                - Arrays.stream(data)
                        .map(Experiments.distribution(call)::logDensity)
                        .sum();
        assertTrue(
                gain > -1e-3 && 2 * gain < ChiSquaredDistribution.of(4).inverseSurvivalProbability(1e-4),
                own.call() + " gains " + gain);
        assertTrue(own.aic() - fits.getFirst().aic() < 10, fits.getFirst().call());
        assertEquals(Optional.empty(), own.doubt(data.length));
        assertEquals(
                own.distribution().cdf(data[0]),
                Experiments.distribution(own.call()).cdf(data[0]),
                1e-3);
    }

    @Test
    void theNormalFitHasItsClosedForm() {
        Fit normal = Fit.all(new double[] {1, 2, 4, 7.5, 10.5}).stream()
                .filter(fit -> fit.call().startsWith("normal"))
                .findFirst()
                .orElseThrow();
        assertEquals("normal(mean=5, sd=3.5355)", normal.call());
        assertEquals(4 + 5 * (1 + Math.log(2 * Math.PI * 12.5)), normal.aic(), 1e-9);
        assertEquals(0.6 - NormalDistribution.of(5, Math.sqrt(12.5)).cumulativeProbability(4), normal.distance(), 1e-6);
    }

    @Test
    void dataThatNoFamilySuitsAreSaidToBeSo() throws InvalidInputException {
        assertTrue(Fit.all(sample("mixture([normal(0, 1), normal(9, 1)])", 500))
                .getFirst()
                .doubt(500)
                .isPresent());
        assertThrows(ArgumentException.class, () -> Fit.all(new double[] {3, 3, 3, 3, 3}));
    }
}
