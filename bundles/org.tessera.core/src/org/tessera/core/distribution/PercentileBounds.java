package org.tessera.core.distribution;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Numerals;
import org.tessera.core.call.Parameter;

/** Checks on percentiles that stand for a continuous family's parameters. */
final class PercentileBounds {
    private PercentileBounds() {}

    static void checkRising(SortedMap<Double, Double> percentiles) {
        List<Double> values = List.copyOf(percentiles.values());
        if (IntStream.range(1, values.size()).anyMatch(i -> !(values.get(i) > values.get(i - 1)))) {
            throw new ArgumentException(
                    "the values must rise with the percentiles: p10 is the value that 10% fall below");
        }
    }

    /** Refuses a percentile on or beyond a bound, which is the family's own unless the call gives min or max. */
    static void checkInside(
            DistributionFamily family, Arguments given, SortedMap<Double, Double> percentiles, Support support) {
        double min = given.has("min") ? Math.max(support.min, given.number("min")) : support.min;
        double max = given.has("max") ? Math.min(support.max, given.number("max")) : support.max;
        if (percentiles.isEmpty()) {
            return;
        }
        Map.Entry<Double, Double> first = percentiles.firstEntry();
        Map.Entry<Double, Double> last = percentiles.lastEntry();
        if (first.getValue() > min && last.getValue() < max) {
            return;
        }
        boolean low = first.getValue() <= min;
        Map.Entry<Double, Double> bad = low ? first : last;
        String fault = "none of this family has " + CallText.percentile(bad.getKey()) + "="
                + Numerals.plain(bad.getValue()) + ", since all its values lie "
                + (low ? "above " + Numerals.plain(min) : "below " + Numerals.plain(max));
        if (first.getValue() < min || last.getValue() > max) {
            throw new ArgumentException(fault + "; correct that percentile, or use metalog with wider bounds or none");
        }
        throw new ArgumentException(fault + ". If " + Numerals.plain(bad.getValue())
                + " has a chance of its own, write a mixture with your percentiles for the other values, such as "
                + mixture(family, given, percentiles, low, last.getValue() == max));
    }

    /** Writes a mixture in which each percentile on a bound is a value with a chance of its own. */
    private static String mixture(
            DistributionFamily family, Arguments given, SortedMap<Double, Double> all, boolean atMin, boolean atMax) {
        String rest = (atMin && atMax ? Optional.<String>empty() : rest(family, given, all, atMin))
                .orElseGet(() -> family.signature().forms().getFirst().stream()
                        .filter(Parameter::required)
                        .map(parameter -> parameter.name() + "=" + parameter.example())
                        .collect(Collectors.joining(", ", family.signature().name() + "(", ")")));
        String min = Numerals.plain(all.firstEntry().getValue());
        String max = Numerals.plain(all.lastEntry().getValue());
        double below = all.firstKey();
        double above = 1 - all.lastKey();
        if (atMin && atMax) {
            return CallText.mixture(List.of(min, rest, max), below, 1 - below - above, above);
        }
        return atMin
                ? CallText.mixture(List.of(min, rest), below, 1 - below)
                : CallText.mixture(List.of(rest, max), 1 - above, above);
    }

    /**
     * Writes the member for the values off the bound. The other percentiles get the levels that they have among those,
     * and a point halfway to the bound stands in for the one on it.
     */
    private static Optional<String> rest(
            DistributionFamily family, Arguments given, SortedMap<Double, Double> all, boolean atMin) {
        var others = new TreeMap<>(all);
        Map.Entry<Double, Double> bound = atMin ? others.pollFirstEntry() : others.pollLastEntry();
        if (others.isEmpty() || given.has("mean")) {
            return Optional.empty();
        }
        Map.Entry<Double, Double> next = atMin ? others.firstEntry() : others.lastEntry();
        others.put(
                (bound.getKey() + next.getKey()) / 2, CallText.rounded(bound.getValue() / 2 + next.getValue() / 2, 12));
        var rescaled = new TreeMap<Double, Double>();
        others.forEach((p, value) -> rescaled.put(
                CallText.rounded(atMin ? (p - bound.getKey()) / (1 - bound.getKey()) : p / bound.getKey(), 4), value));
        return rescaled.lastKey() < 1 && exists(family, given, rescaled)
                ? Optional.of(CallText.of(family.signature().name(), rescaled, given))
                : Optional.empty();
    }

    private static boolean exists(DistributionFamily family, Arguments given, SortedMap<Double, Double> percentiles) {
        try {
            family.create(given, percentiles);
            return true;
        } catch (ArgumentException e) {
            return false;
        }
    }
}
