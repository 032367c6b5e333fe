package org.tessera.core.result;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The distribution of an output, weights respected, as its cdf at a few hundred points. It is linear between them. In a
 * long run it comes from the first million values.
 *
 * @param values the points, ascending; none if there is no profile
 * @param below the chance of less than each point
 * @param atMost the chance of each point or less, which is greater at an atom
 * @param edges the edges of a histogram's bins, which leave out far tails; each is one of the points
 */
public record Profile(List<Double> values, List<Double> below, List<Double> atMost, List<Double> edges) {
    /** No profile. */
    public static final Profile NONE = new Profile(List.of(), List.of(), List.of(), List.of());

    public Profile {
        values = List.copyOf(values);
        below = List.copyOf(below);
        atMost = List.copyOf(atMost);
        edges = List.copyOf(edges);
        if (below.size() != values.size() || atMost.size() != values.size() || values.isEmpty() != edges.size() < 2) {
            throw new IllegalArgumentException("a profile needs two chances for each value, and two edges at least");
        }
    }

    /** Returns the chance of less than x. */
    public double chanceBelow(double x) {
        int found = Collections.binarySearch(values, x + 0.0);
        if (found >= 0) {
            return below.get(found);
        }
        int next = -found - 1;
        if (next == 0 || next == values.size()) {
            return next == 0 ? 0 : 1;
        }
        double share = (x - values.get(next - 1)) / (values.get(next) - values.get(next - 1));
        return atMost.get(next - 1) + share * (below.get(next) - atMost.get(next - 1));
    }

    /** Returns the chance of {@code from} or more, but less than {@code to}. */
    public double chanceBetween(double from, double to) {
        return chanceBelow(to) - chanceBelow(from);
    }

    /** Returns the first of the points at which the cdf reaches p, near enough to place a marker. */
    public double pointAt(double p) {
        return IntStream.range(0, values.size())
                .filter(i -> atMost.get(i) >= p - 1e-4)
                .mapToDouble(values::get)
                .findFirst()
                .orElse(Double.NaN);
    }
}
