package org.tessera.core.distribution;

import static org.tessera.core.call.Parameter.numbers;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.GeometricDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Parameter;
import org.tessera.core.call.Parameter.Kind;
import org.tessera.core.call.Signature;

/** The built-in discrete families. Their limits keep every value within the library's 32-bit integers. */
final class DiscreteFamilies {
    static final List<DistributionFamily> ALL = List.of(
            new Family(
                    Signature.of("bernoulli", "1 with probability p, otherwise 0", numbers("p=0.3")),
                    DiscreteFamilies::bernoulli),
            new Family(
                    Signature.of(
                            "binomial",
                            "The successes in n trials",
                            List.of(
                                    Parameter.of("n", Kind.INTEGER).like("10"),
                                    Parameter.of("p", Kind.NUMBER).like("0.3"))),
                    DiscreteFamilies::binomial),
            new Family(
                    Signature.of("poisson", "A count of independent events", numbers("mean=4")),
                    DiscreteFamilies::poisson),
            new Family(
                    Signature.of("geometric", "The failures before the first success", numbers("p=0.3")),
                    DiscreteFamilies::geometric),
            new Family(
                    Signature.of(
                            "discrete",
                            "One of the listed values; the weights need not sum to 1",
                            List.of(
                                    Parameter.of("values", Kind.VECTOR),
                                    Parameter.of("weights", Kind.VECTOR).orElse("all equal"))),
                    DiscreteFamilies::discrete));

    private static final int LARGEST = 1_000_000_000;

    private DiscreteFamilies() {}

    private static Distribution bernoulli(Arguments arguments) {
        double p = arguments.within("p", 0, 1);
        double q = BigDecimal.ONE.subtract(BigDecimal.valueOf(p)).doubleValue();
        return new Atoms(new double[] {0, 1}, new double[] {q, p});
    }

    private static Distribution binomial(Arguments arguments) {
        int n = arguments.integer("n", 0, LARGEST);
        double p = arguments.within("p", 0, 1);
        return n == 0 || p == 0 || p == 1 ? Atoms.constant(n * p) : new Counts(BinomialDistribution.of(n, p));
    }

    private static Distribution poisson(Arguments arguments) {
        double mean = arguments.within("mean", 0, LARGEST);
        return mean == 0 ? Atoms.constant(0) : new Counts(PoissonDistribution.of(mean));
    }

    private static Distribution geometric(Arguments arguments) {
        double p = arguments.within("p", 1e-7, 1);
        return p == 1 ? Atoms.constant(0) : new Counts(GeometricDistribution.of(p));
    }

    private static Distribution discrete(Arguments arguments) {
        double[] values = arguments.vector("values");
        double[] weights = arguments.has("weights")
                ? arguments.vector("weights")
                : Arrays.stream(values).map(value -> 1).toArray();
        if (weights.length != values.length) {
            throw new ArgumentException("there are " + values.length + " values but " + weights.length
                    + " weights; give one weight for each value");
        }
        if (Arrays.stream(weights).anyMatch(weight -> weight < 0)
                || Arrays.stream(weights).sum() == 0) {
            throw new ArgumentException("weights must be 0 or more, and at least one must be above 0");
        }
        return new Atoms(values, weights);
    }
}
