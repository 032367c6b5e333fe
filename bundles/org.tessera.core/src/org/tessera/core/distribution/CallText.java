package org.tessera.core.distribution;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Numerals;

/** Writes calls that a user can paste into an experiment. */
final class CallText {
    private CallText() {}

    static double rounded(double value, int digits) {
        return Double.isFinite(value) ? new BigDecimal(value, new MathContext(digits)).doubleValue() : value;
    }

    /** Writes some numbers by name, in the order of the names. */
    static String of(String family, List<String> names, Arguments arguments) {
        return call(family, named(names.stream(), arguments));
    }

    /** Writes some percentiles, and then some numbers by name. */
    static String of(String family, SortedMap<Double, Double> percentiles, Arguments arguments) {
        return call(
                family,
                Stream.concat(
                        percentiles.entrySet().stream()
                                .map(each -> percentile(each.getKey()) + "=" + Numerals.plain(each.getValue())),
                        named(arguments.names().stream().sorted(Comparator.reverseOrder()), arguments)));
    }

    private static Stream<String> named(Stream<String> names, Arguments arguments) {
        return names.map(name -> name + "=" + Numerals.plain(arguments.number(name)));
    }

    private static String call(String family, Stream<String> arguments) {
        return arguments.collect(Collectors.joining(", ", family + "(", ")"));
    }

    /** Returns p97_5 for 0.975. */
    static String percentile(double p) {
        return "p"
                + BigDecimal.valueOf(p)
                        .movePointRight(2)
                        .stripTrailingZeros()
                        .toPlainString()
                        .replace('.', '_');
    }

    static String vector(double... values) {
        return Arrays.stream(values).mapToObj(Numerals::plain).collect(Collectors.joining(", ", "[", "]"));
    }

    /** Writes a mixture with its shares as percentages. */
    static String mixture(List<String> parts, double... shares) {
        return "mixture([" + String.join(", ", parts) + "], "
                + vector(Arrays.stream(shares)
                        .map(share -> rounded(100 * share, 5))
                        .toArray()) + ")";
    }
}
