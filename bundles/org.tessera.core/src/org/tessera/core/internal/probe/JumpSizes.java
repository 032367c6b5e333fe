package org.tessera.core.internal.probe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.tessera.core.internal.Lazy;

/** Collects the jumps of each of a model's outputs, from its values on either side of crossings. */
final class JumpSizes {
    /** A quantity for each output at each point of a batch. */
    interface Terms {
        double at(int output, int point);
    }

    /** Each output's jumps by the binary exponent of their chance, which keeps them few; 0 for a branch. */
    private final List<Map<Integer, Jump>> jumps = new ArrayList<>();

    JumpSizes(int outputs) {
        for (int k = 0; k < outputs; k++) {
            jumps.add(new TreeMap<>());
        }
    }

    /**
     * Adds a batch, whose points are numbered in the order of its crossings and their pairs.
     *
     * @param terms what a point adds to the mean
     * @param deviations the root of what it adds to the variance
     */
    void add(List<Crossing> batch, Terms terms, Terms deviations) {
        int first = 0;
        for (Crossing crossing : batch) {
            int points = crossing.pairs().getFirst().points().size();
            Supplier<String> cause = new Lazy<>(crossing.cause());
            double[] sizes = new double[crossing.pairs().size()];
            double[] squares = new double[sizes.length];
            for (int k = 0; k < jumps.size(); k++) {
                int output = k;
                int moved = 0;
                for (int at = first; at < first + points * sizes.length; at += points) {
                    sizes[moved] = jump(point -> terms.at(output, point), at, points);
                    if (sizes[moved] > 0) {
                        double near = deviations.at(k, at);
                        double far = deviations.at(k, at + 1);
                        squares[moved++] = Math.sqrt(Math.abs(far - near)) * Math.sqrt(far + near);
                    }
                }
                if (moved > 0) {
                    double chance = crossing.chance();
                    var jump = new Jump(
                            cause.get(),
                            crossing.outlying(),
                            chance,
                            powerMean(sizes, moved, 2),
                            powerMean(squares, moved, 4),
                            chance);
                    jumps.get(k).merge(jump.hasCause() ? Math.getExponent(chance) : 0, jump, Jump::with);
                }
            }
            first += points * sizes.length;
        }
    }

    /** Returns the change across a pair, or 0 if it is undefined or no more than the slope beside it. */
    private static double jump(IntToDoubleFunction term, int at, int points) {
        double change = Math.abs(term.applyAsDouble(at + 1) - term.applyAsDouble(at));
        double slope = 0;
        for (int outer = at + 2; outer < at + points; outer++) {
            slope += Math.abs(term.applyAsDouble(outer) - term.applyAsDouble(outer - 2));
        }
        return change > slope && Double.isFinite(change) ? change : 0;
    }

    /** In units of the largest, so that no power overflows. */
    private static double powerMean(double[] values, int count, int power) {
        double largest = Arrays.stream(values, 0, count).max().orElseThrow();
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += Math.pow(values[i] / largest, power);
        }
        return largest > 0 && Double.isFinite(largest) ? largest * Math.pow(sum / count, 1.0 / power) : 0;
    }

    List<Jump> of(int output) {
        return List.copyOf(jumps.get(output).values());
    }
}
