package org.tessera.quality;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.tessera.core.call.Parameter;
import org.tessera.core.distribution.Distribution;
import org.tessera.core.distribution.DistributionFamily;
import org.tessera.core.distribution.Inversion;
import org.tessera.experiment.ExperimentReader;
import org.tessera.experiment.catalog.Catalog;
import org.tessera.experiment.internal.edit.CallForm;
import org.tessera.experiment.problem.InvalidInputException;

/** Every form of every family, with its example's numbers scaled at random. */
class QuantilePropertiesTest {
    private static final Catalog CATALOG = Catalog.installed();
    private static final ExperimentReader READER = new ExperimentReader(CATALOG);
    private static final Pattern NUMBER = Pattern.compile("(?<==)\\d+(\\.\\d+)?(?=[,)])");

    @Provide
    Arbitrary<List<Double>> factors() {
        return Arbitraries.of(1.0, 1.0, 0.25, 0.5, 2.0, 3.0, 8.0).list().ofSize(4);
    }

    @Provide
    Arbitrary<List<Double>> chances() {
        return Arbitraries.doubles()
                .between(-17, 17)
                .ofScale(6)
                .map(x -> 1 / (1 + Math.exp(x)))
                .list()
                .ofSize(12);
    }

    @Property(tries = 12, seed = "1")
    void aQuantileFunctionRisesAndInvertsItsCdf(
            @ForAll("factors") List<Double> factors, @ForAll("chances") List<Double> chances)
            throws InvalidInputException {
        for (DistributionFamily family : CATALOG.distributions().all()) {
            // That one names a file, and its values are those of the families discrete and cumulative.
            if (!family.signature().name().equals("empirical")) {
                for (List<Parameter> form : CallForm.forms(family)) {
                    check(scaled(CallForm.example(family.signature(), form).text(), factors), chances);
                }
            }
        }
    }

    /** Returns the example itself if the scaled numbers are not valid together. */
    private static String scaled(String example, List<Double> factors) {
        var turn = new AtomicInteger();
        String call = NUMBER.matcher(example)
                .replaceAll(
                        number -> "" + Double.parseDouble(number.group()) * factors.get(turn.getAndIncrement() % 4));
        try {
            READER.distribution("call", call, warning -> {});
            return call;
        } catch (InvalidInputException e) {
            return example;
        }
    }

    private static void check(String call, List<Double> chances) throws InvalidInputException {
        Distribution distribution = READER.distribution("call", call, warning -> {});
        Inversion inversion = distribution.inversion();
        double spread = distribution.upperQuantile(0.25) - distribution.quantile(0.25);
        double last = Double.NEGATIVE_INFINITY;
        for (double p : chances.stream().sorted().toList()) {
            double x = inversion.invert(p);
            // The promised accuracy of a value, and of a probability the digits that 1 - p keeps.
            double slack = distribution.discrete() ? 0 : 1e-9 * Math.max(Math.abs(x), spread / 100) + Double.MIN_NORMAL;
            double rounding = 1e-9 * Math.min(p, 1 - p) + 1e-15;
            assertTrue(x >= last - slack, call + " falls at " + p);
            assertTrue(distribution.cdf(x + slack) >= p - rounding, call + " is too low at " + p);
            assertTrue(distribution.cdf(Math.nextDown(x - slack)) <= p + rounding, call + " is too high at " + p);
            last = x;
        }
    }
}
