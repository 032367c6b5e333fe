package org.tessera.core.internal.estimate;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tessera.core.internal.order.Ranking;

/**
 * One tail of an output, by the kept values that have 32, 256 and 2048 beyond them. Those are well known even when the
 * few farthest, which rule the error of a stratified mean or sd, happen to be mild.
 */
record Tail(int count, double median, double end, double outer, double middle, double inner) {
    private static final int OUTER = 32;
    private static final int STEP = 8;

    /** With fewer values the innermost of the three would not be in the tail. */
    private static final int FEWEST = 1 << 13;

    /** With fewer values a lognormal tail would often pass for a heavy one. */
    private static final int FEWEST_TO_WARN = 1 << 14;

    /** Returns the lower tail and the upper, or neither if there are too few values. */
    static List<Tail> both(Supplier<Ranking> ranking, int count) {
        if (count < FEWEST) {
            return List.of();
        }
        Ranking ranked = ranking.get();
        return Stream.of(false, true)
                .map(upper -> {
                    IntToDoubleFunction at =
                            rank -> ranked.quantile(upper ? 1 - (double) rank / count : (double) rank / count);
                    return new Tail(
                            count,
                            ranked.quantile(0.5),
                            at.applyAsDouble(0),
                            at.applyAsDouble(OUTER),
                            at.applyAsDouble(OUTER * STEP),
                            at.applyAsDouble(OUTER * STEP * STEP));
                })
                .toList();
    }

    /**
     * Returns the index a of a tail that falls like x^-a, if that is too low for an sd to settle. The limit is 2, and
     * more as more values tell such a tail from a lognormal one.
     */
    OptionalDouble heavyIndex() {
        double index = Math.log(STEP) / Math.log((outer - median) / (middle - median));
        double limit = Math.min(2.5, 2 + 0.15 * Math.log((double) count / FEWEST_TO_WARN) / Math.log(2));
        // A value that 32 share is a bound. And a rare event with a light tail has no growing spacings.
        boolean heavy = end != outer
                && inner != median
                && middle != inner
                && index < limit
                && (outer - middle) / (middle - inner) > 2;
        return heavy && count >= FEWEST_TO_WARN ? OptionalDouble.of(index) : OptionalDouble.empty();
    }

    /**
     * Returns what one value with a single other beyond it would add to a mean of terms, more than a replicate's
     * farthest usually does. A generalised Pareto tail through the three known points places it.
     *
     * @param term rises toward the tail's end
     */
    double allowance(DoubleUnaryOperator term, int size, int replicates) {
        double last = term.applyAsDouble(outer) - term.applyAsDouble(middle);
        double growth = last / (term.applyAsDouble(middle) - term.applyAsDouble(inner));
        // A tail no heavier than the exponential shows well enough in the replicates.
        if (!(last > 0 && growth > 1 && Double.isFinite(growth))) {
            return 0;
        }
        double values = (double) size * replicates;
        double excess = last * (rise(growth, count / values) - rise(growth, Math.min(OUTER, (double) count / size)));
        // A jump between the points would pass for a very heavy tail.
        double seen = term.applyAsDouble(end) - term.applyAsDouble(outer);
        return (1 - 1 / growth) * Math.min(excess, 3 * seen) / values;
    }

    /** Returns how far beyond the outer point a rank lies, in units of the last spacing. */
    private static double rise(double growth, double rank) {
        double steps = Math.log(OUTER / rank) / Math.log(STEP);
        return growth * Math.expm1(steps * Math.log(growth)) / (growth - 1);
    }
}
