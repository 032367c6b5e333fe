package org.tessera.program.internal.operation;

/** The loops that order the values in each row. An undefined value makes every result of its row undefined. */
final class Order {
    static final Loop MIN = (a, b, out, count) -> {
        for (int i = 0; i < count; i++) {
            out[i] = Math.min(a[i], b[i]);
        }
    };

    static final Loop MAX = (a, b, out, count) -> {
        for (int i = 0; i < count; i++) {
            out[i] = Math.max(a[i], b[i]);
        }
    };

    private Order() {}

    /**
     * Batcher's merge exchange, with the letters of Knuth's Algorithm 5.2.2M. It makes the same comparisons for every
     * row, so whole columns go at once.
     */
    static void sort(double[][] elements, double[][] sorted, int count) {
        int n = elements.length;
        for (int j = 0; j < n; j++) {
            System.arraycopy(elements[j], 0, sorted[j], 0, count);
        }
        int top = Integer.highestOneBit(n - 1);
        for (int p = top; p > 0; p /= 2) {
            for (int q = top, r = 0, d = p; d > 0; d = q - p, q /= 2, r = p) {
                for (int j = 0; j < n - d; j++) {
                    if ((j & p) == r) {
                        exchange(sorted[j], sorted[j + d], count);
                    }
                }
            }
        }
    }

    private static void exchange(double[] low, double[] high, int count) {
        for (int i = 0; i < count; i++) {
            double a = low[i];
            double b = high[i];
            low[i] = Math.min(a, b);
            high[i] = Math.max(a, b);
        }
    }
}
