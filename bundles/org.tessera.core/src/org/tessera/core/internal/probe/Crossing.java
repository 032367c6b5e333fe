package org.tessera.core.internal.probe;

import java.util.List;
import java.util.function.Supplier;

/**
 * Pairs of points on either side of one place where a model may jump.
 *
 * @param cause says what is so on its rarer side, if that is an input's value; else it gives an empty text
 * @param outlying whether that value lies far from the input's others
 * @param chance that of its rarer side, or a half if that is not known
 */
record Crossing(Supplier<String> cause, boolean outlying, double chance, List<Pair> pairs) {
    static final int MOST_PAIRS = 16;

    /**
     * Two points, one on each side. Two more may follow, a little farther out on the same sides, which tell a jump
     * from a slope.
     */
    record Pair(List<double[]> points) {}

    /** Takes crossings whose points fit in one batch. */
    interface Sink {
        void accept(List<Crossing> crossings);
    }
}
