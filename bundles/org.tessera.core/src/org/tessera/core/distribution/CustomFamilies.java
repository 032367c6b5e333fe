package org.tessera.core.distribution;

import java.util.List;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Parameter;
import org.tessera.core.call.Parameter.Kind;
import org.tessera.core.call.Signature;

/** The families whose shape the user spells out. */
final class CustomFamilies {
    static final List<DistributionFamily> ALL = List.of(
            new Metalog(),
            new BuiltInFamily(
                    Signature.of(
                            "cumulative",
                            "A table of values and the chance of each or less, joined by straight lines",
                            List.of(
                                    Parameter.of("values", Kind.VECTOR).like("[0, 10, 30]"),
                                    Parameter.of("probabilities", Kind.VECTOR).like("[0, 0.8, 1]"))),
                    CustomFamilies::cumulative),
            new BuiltInFamily(
                    Signature.of(
                            "mixture",
                            "One of several distributions or numbers, each with a weight",
                            List.of(
                                    Parameter.of("of", Kind.DISTRIBUTIONS).like("[normal(10, 1), normal(20, 3)]"),
                                    Parameter.of("weights", Kind.VECTOR).orElse("all equal"))),
                    arguments -> {
                        List<Distribution> parts = arguments.list("of", Distribution.class);
                        return new Mixture(parts, DiscreteFamilies.weights(arguments, parts.size(), "distribution"));
                    }));

    private CustomFamilies() {}

    private static Distribution cumulative(Arguments arguments) {
        double[] values = arguments.vector("values");
        double[] chances = arguments.vector("probabilities");
        if (values.length != chances.length) {
            throw new ArgumentException("there are " + values.length + " values but " + chances.length
                    + " probabilities; give one for each value");
        }
        if (chances[0] != 0 || chances[chances.length - 1] != 1) {
            throw new ArgumentException(
                    "the probabilities must run from 0 to 1; start with the least possible value at 0, "
                            + "and end with the greatest at 1");
        }
        for (int i = 1; i < values.length; i++) {
            if (values[i] < values[i - 1] || chances[i] < chances[i - 1]) {
                throw new ArgumentException("entry " + (i + 1)
                        + " is less than the one before; list the values in order, each with the chance of it or less");
            }
        }
        return new LinearCdf(values, chances);
    }
}
