package org.tessera.core.sampling;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.tessera.core.random.RandomStream;

/**
 * Builds a lattice's generating vector component by component, each minimising the worst-case error P2 with those
 * before it. The weights are equal and small, which puts pairs of dimensions first.
 */
final class GeneratingVector {
    /** Terms summed in the whole search, about a third of a second. Past it, the candidates are a fixed random few. */
    private static final long BUDGET = 1L << 28;

    private static final int FEWEST_CANDIDATES = 16;

    private final int n;
    private final double weight;

    /** For the points up to the middle, which the others mirror: the product over the components so far, less 1. */
    private final double[] products;

    private GeneratingVector(int n, int dimensions) {
        this.n = n;
        weight = 2 * Math.PI * Math.PI * Math.min(0.1, 1.0 / dimensions);
        products = new double[(n + 1) / 2];
    }

    /** Returns the vector. It is shorter than asked if the size has too few different components to offer. */
    static int[] search(int n, int dimensions) {
        var search = new GeneratingVector(n, dimensions);
        // z and n - z give mirror images.
        int[] unused = IntStream.rangeClosed(1, Math.max(1, n / 2))
                .filter(z -> ArithmeticUtils.gcd(z, n) == 1)
                .toArray();
        int[] vector = new int[Math.min(dimensions, unused.length)];
        long affordable = Math.max(FEWEST_CANDIDATES, BUDGET / search.products.length / Math.max(1, vector.length));
        RandomStream stream = RandomStream.of(n);
        for (int j = 0; j < vector.length; j++) {
            int left = unused.length - j;
            int best = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int c = 0; j > 0 && c < Math.min(left, affordable); c++) {
                int candidate = left <= affordable ? c : stream.nextInt(left);
                double error = search.error(unused[candidate]);
                if (error < least) {
                    least = error;
                    best = candidate;
                }
            }
            vector[j] = unused[best];
            unused[best] = unused[left - 1];
            search.add(vector[j]);
        }
        return vector;
    }

    /** Returns the part of P2 that depends on the next component. */
    private double error(int z) {
        double sum = 0;
        for (int i = 1, at = z; i < products.length; i++) {
            sum += products[i] * bernoulli(at);
            at += z - n;
            at += at >> 31 & n;
        }
        return sum;
    }

    private void add(int z) {
        for (int i = 1; i < products.length; i++) {
            products[i] += (1 + products[i]) * weight * bernoulli((int) ((long) i * z % n)) / n / n;
        }
    }

    /** Returns n^2 times Bernoulli's second polynomial at k / n. */
    private double bernoulli(int k) {
        return (double) k * (k - n) + n * (n * (1 / 6.0));
    }
}
