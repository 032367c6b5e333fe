package org.tessera.core.internal.order;

import org.tessera.core.random.RandomStream;

/** Sorts a range of values, moving their weights with them. The JDK cannot without boxing. */
final class PairSort {
    private static final int SHORT = 24;

    private PairSort() {}

    static void sort(double[] values, double[] weights, int from, int to) {
        int low = from;
        int high = to;
        long pick = 0;
        while (high - low > SHORT) {
            // A scattered pivot and a three-way split: designs give ordered values, and atoms give equal ones.
            pick += 0x9E3779B97F4A7C15L;
            double pivot = values[low + RandomStream.index(pick, high - low)];
            int less = low;
            int greater = high;
            for (int i = low; i < greater; ) {
                if (values[i] < pivot) {
                    swap(values, weights, i++, less++);
                } else if (values[i] > pivot) {
                    swap(values, weights, i, --greater);
                } else {
                    i++;
                }
            }
            if (less - low < high - greater) {
                sort(values, weights, low, less);
                low = greater;
            } else {
                sort(values, weights, greater, high);
                high = less;
            }
        }
        for (int i = low + 1; i < high; i++) {
            for (int j = i; j > low && values[j - 1] > values[j]; j--) {
                swap(values, weights, j - 1, j);
            }
        }
    }

    private static void swap(double[] values, double[] weights, int i, int j) {
        double value = values[i];
        values[i] = values[j];
        values[j] = value;
        double weight = weights[i];
        weights[i] = weights[j];
        weights[j] = weight;
    }
}
