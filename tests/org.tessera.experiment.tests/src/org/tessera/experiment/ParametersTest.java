package org.tessera.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tessera.core.distribution.Distribution;
import org.tessera.core.random.RandomStream;
import org.tessera.experiment.internal.edit.CallForm;
import org.tessera.experiment.problem.InvalidInputException;

/** Distributions given by percentiles or moments, or with extreme parameters. References are SciPy's and mpmath's. */
class ParametersTest {
    private static String refusal(String call) {
        return assertThrows(InvalidInputException.class, () -> Experiments.distribution(call))
                .getMessage();
    }

    private static List<String> warnings(String call) throws InvalidInputException {
        var warnings = new ArrayList<String>();
        Experiments.READER.distribution("DIST", call, warnings::add);
        return warnings;
    }

    private static void assertHasPercentiles(String call, Distribution member) {
        var percentiles =
                Pattern.compile("\\bp(\\d+)=([^,)]+)").matcher(call).results().toList();
        assertFalse(percentiles.isEmpty());
        for (var given : percentiles) {
            double value = Double.parseDouble(given.group(2));
            // The suggested call has levels of four digits.
            assertEquals(value, member.quantile(Double.parseDouble(given.group(1)) / 100), 1e-3 * value + 1e-9, call);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lognormal(p10=0, p90=50)",
                "gamma(p5=0, p95=1200)",
                "beta(p10=0.5, p90=1)",
                "weibull(p10=0, p50=3)",
                "loglogistic(p25=0, p75=3)",
                "pert(min=0, p10=0, p90=4)"
            })
    void aPercentileOnABoundIsRefusedWithAMixtureThatHasIt(String call) throws InvalidInputException {
        String message = refusal(call);
        assertTrue(message.contains("none of this family has p"), message);
        assertHasPercentiles(call, Experiments.distribution(message.substring(message.indexOf("mixture(["))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"metalog(p10=5, p50=6, p90=60, min=0, max=100)", "metalog(p10=1, p50=1.1, p90=50)"})
    void eachCallThatARefusedMetalogSuggestsHasItsPercentiles(String call) throws InvalidInputException {
        String[] suggested = refusal(call).split("straight lines with |, or set a bound as in ");
        assertEquals(3, suggested.length);
        assertHasPercentiles(call, Experiments.distribution(suggested[1]));
        assertHasPercentiles(call, Experiments.distribution(suggested[2]));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            beta(p5=0.001, p95=0.1); beta(0.82773626, 25.25999954)
            beta(p5=0.9, p95=0.999); beta(25.25999954, 0.82773626)
            gamma(mean=10, sd=3); gamma(shape=100 / 9, scale=0.9)
            beta(mean=0.39, sd=0.1); beta(8.8881, 13.9019)
            gamma(mean=10, sd=3, lower=8); gamma(shape=100 / 9, scale=0.9, lower=8)
            """)
    void aCallIsTheMemberWithTheseParameters(String call, String same) throws InvalidInputException {
        for (double p : new double[] {0.01, 0.5, 0.99}) {
            double expected = Experiments.distribution(same).quantile(p);
            assertEquals(expected, Experiments.distribution(call).quantile(p), 1e-7 * expected);
        }
    }

    static Stream<String> callsByMoments() {
        Stream<String> examples = Experiments.CATALOG.distributions().all().stream()
                .flatMap(family -> family.momentForms().stream()
                        .map(form -> CallForm.example(family.signature(), form).text()));
        Stream<String> narrowAndWide = Stream.of(
                        "gamma", "weibull", "loguniform", "nakagami", "folded_normal", "loglogistic")
                .flatMap(name -> Stream.of(name + "(mean=5000, sd=4)", name + "(mean=0.002, sd=0.0012)"));
        return Stream.concat(examples, narrowAndWide);
    }

    /** Sums over the values of a count, and otherwise integrates the quantiles over their log-odds. */
    private static double moment(Distribution member, double centre, int power) {
        if (member.discrete()) {
            return IntStream.range(0, 1000)
                    .mapToDouble(k -> member.density(k) * Math.pow(k - centre, power))
                    .sum();
        }
        double step = 0.01;
        return IntStream.rangeClosed(-6000, 6000)
                .mapToDouble(i -> {
                    double tail = 1 / (1 + Math.exp(Math.abs(i) * step));
                    double x = i < 0 ? member.quantile(tail) : member.upperQuantile(tail);
                    return Math.pow(x - centre, power) * tail * (1 - tail) * step;
                })
                .sum();
    }

    @ParameterizedTest
    @MethodSource("callsByMoments")
    @Tag("slow")
    void aMemberHasTheMomentsThatItIsGiven(String call) throws InvalidInputException {
        Distribution member = Experiments.distribution(call);
        double mean = Double.parseDouble(call.replaceAll(".*mean=([^,)]+).*", "$1"));
        assertEquals(mean, moment(member, 0, 1), 1e-6 * mean);
        if (call.contains("sd=")) {
            double sd = Double.parseDouble(call.replaceAll(".*sd=([^,)]+).*", "$1"));
            assertEquals(sd, Math.sqrt(moment(member, mean, 2)), 1e-6 * sd);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            beta(mean=0.5, sd=0.6) | sd must be below 0.5
            beta(mean=39, sd=10) | for 40% write 0.4
            negative_binomial(mean=9, sd=2) | sd must be above 3
            binomial(mean=8, sd=2.1) | such as binomial(n=18
            student_t(df=2, mean=0, sd=1) | only for df above 2
            gamma(mean=10) | gamma(mean=, sd=)
            """)
    void momentsThatNoMemberHasAreRefused(String call, String words) {
        assertTrue(refusal(call).contains(words), refusal(call));
    }

    /** The two sigmas are z ± sqrt(z² - 2 log 2), for the normal's 90% point z. */
    @Test
    void aSecondMemberWithTheSamePercentilesIsNamed() throws InvalidInputException {
        String warning = warnings("lognormal(mean=10, p90=20)").getFirst();
        assertTrue(
                warning.matches(".*taken as .*sigma=0.7755.*sd 9.08, but .*sigma=1.7876.*sd 48.4 fits too.*"), warning);
        assertEquals(1, warnings("gamma(mean=10, p90=25)").size());
        assertEquals(List.of(), warnings("lognormal(mean=10, p50=8)"));
        assertEquals(List.of(), warnings("triangular(p10=10, p50=14, p90=20)"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            trapezoidal(0, 1e-170, 2e-170, 3e-170); 0.1; 6.324555320336759e-171
            trapezoidal(0, 1e200, 2e200, 3e200); 0.1; 6.324555320336759e199
            triangular(0, 1e-170, 3e-170); 0.1; 5.477225575051661e-171
            trapezoidal(0, 0, 0, 1); 0.75; 0.5
            gamma(shape=0.001, scale=1); 0.9; 9.82165964406889e-47
            beta(0.01, 2); 0.1; 3.6971121232911064e-101
            student_t(0.01); 0.9; 3.96044013715e68
            """)
    void extremeParametersKeepTheirDigits(String call, double p, double expected) throws InvalidInputException {
        Distribution member = Experiments.distribution(call);
        assertEquals(expected, member.quantile(p), 1e-9 * expected);
        assertEquals(expected, member.inversion().invert(p), 1e-9 * expected);
    }

    @Test
    void aLargeHypergeometricIsRightInItsBulkAndItsTail() throws InvalidInputException {
        Distribution member = Experiments.distribution("hypergeometric(1e6, 5e5, 1e5)");
        assertEquals(0.100859881230659, member.cdf(49_808), 1e-11);
        assertEquals(1.336647860322e-11, member.cdf(49_000), 1e-20);
        assertEquals(1.336647860322e-11, member.survival(50_999), 1e-20);
        assertEquals(49_808, member.inversion().invert(0.1));
    }

    @Test
    void aNormalCutToASliverIsNearlyUniform() throws InvalidInputException {
        assertEquals(
                0.25,
                Experiments.distribution("normal(1, 1, lower=0, upper=1e-13)").quantile(0.25) / 1e-13,
                1e-9);
    }

    /** Each part's mean above 1 is 1 more than its own, and its share is in proportion to exp(-1 / mean). */
    @Test
    void aTruncatedMixtureHasItsMean() throws InvalidInputException {
        double first = Math.exp(-1);
        double second = Math.exp(-0.01);
        assertEquals(
                (2 * first + 101 * second) / (first + second),
                Experiments.distribution("mixture([0, exponential(mean=1), exponential(mean=100)], lower=1)")
                        .mean(),
                1e-8);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mixture([poisson(1e5), poisson(3), 2.5])",
                "mixture([poisson(40), binomial(9, 0.5)], lower=4, upper=45)",
                "mixture([0, gamma(shape=0.7, scale=300)], [30, 70])",
                "mixture([uniform(0, 1), uniform(5, 6)])",
                "student_t(3, 5, 2)",
                "nakagami(2, 1e200)"
            })
    void tabulatedDrawsAreTheQuantiles(String call) throws InvalidInputException {
        Distribution member = Experiments.distribution(call);
        var table = member.inversion();
        DoubleStream.generate(RandomStream.of(1)::nextUniform)
                .limit(500)
                .forEach(p -> assertEquals(member.quantile(p), table.invert(p), 1e-9 * Math.abs(member.quantile(p))));
    }
}
