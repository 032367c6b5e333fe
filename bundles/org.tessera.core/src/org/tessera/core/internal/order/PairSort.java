package org.tessera.core.internal.order;

import org.tessera.core.random.RandomStream;

/**
 * Sorts a range of values, moving their sources with them, if those are kept. The JDK cannot without boxing, and its
 * sort of plain values takes longer to compile than it saves on ranges this short.
 */
final class PairSort {
    private static final int SHORT = 12;

    private PairSort() {}

    static void sort(double[] values, int[] sources, int from, int to) {
        int low = from;
        int high = to;
        long pick = 0;
        while (high - low > SHORT) {
            // A scattered pivot and a three-way split: designs give ordered values, and atoms give equal ones.
            pick += 0x9E3779B97F4A7C15L;
            double pivot = values[low + RandomStream.index(pick, high - low)];
            int equalEnd = gather(values, sources, low, high, Math.nextUp(pivot));
            int less = gather(values, sources, low, equalEnd, pivot);
            if (less - low < high - equalEnd) {
                sort(values, sources, low, less);
                low = equalEnd;
            } else {
                sort(values, sources, equalEnd, high);
                high = less;
            }
        }
        for (int i = low + 1; i < high; i++) {
            for (int j = i; j > low && values[j - 1] > values[j]; j--) {
                swap(values, sources, j - 1, j);
            }
        }
    }

    /** Moves the values below a bound to the front, with no branch on them, and returns where they end. */
    private static int gather(double[] values, int[] sources, int from, int to, double bound) {
        int end = from;
        for (int i = from; i < to; i++) {
            int below = Ranking.isNegative(values[i] - bound);
            swap(values, sources, i, end);
            end += below;
        }
        return end;
    }

    private static void swap(double[] values, int[] sources, int i, int j) {
        double value = values[i];
        values[i] = values[j];
        values[j] = value;
        if (sources.length > 0) {
            int source = sources[i];
            sources[i] = sources[j];
            sources[j] = source;
        }
    }
}
