package org.tessera.core.distribution;

import java.util.stream.IntStream;

/**
 * A distribution whose density runs straight between some knots: a triangle, a trapezoid or a ramp. Lengths are shares
 * of the whole width, so no scale overflows, and each half is measured from its own end, so no tail cancels.
 */
final class LinearDensity implements Distribution {
    private final double[] knots;
    private final double width;

    /** The density at each knot, times the width. */
    private final double[] heights;

    /** Takes knots that do not decrease and span a finite width above 0, and the density at each up to a factor. */
    LinearDensity(double[] knots, double... relativeHeights) {
        this.knots = knots;
        width = knots[knots.length - 1] - knots[0];
        double area = IntStream.range(1, knots.length)
                .mapToDouble(i -> length(i - 1, i) * (relativeHeights[i - 1] + relativeHeights[i]) / 2)
                .sum();
        heights = new double[knots.length];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = relativeHeights[i] / area;
        }
    }

    private double length(int from, int to) {
        return Math.abs(knots[to] - knots[from]) / width;
    }

    private double area(int from, int to) {
        return length(from, to) * (heights[from] + heights[to]) / 2;
    }

    @Override
    public double quantile(double p) {
        return p > 0.5 ? reach(knots.length - 1, -1, 1 - p) : reach(0, 1, p);
    }

    @Override
    public double upperQuantile(double q) {
        return q > 0.5 ? reach(0, 1, 1 - q) : reach(knots.length - 1, -1, q);
    }

    /** Returns the value that leaves a probability of at most a half between itself and an end. */
    private double reach(int end, int inward, double tail) {
        int from = end;
        double rest = tail;
        while (rest > area(from, from + inward)) {
            rest -= area(from, from + inward);
            from += inward;
        }
        if (rest == 0) {
            return knots[from];
        }
        double start = heights[from];
        double rise = heights[from + inward] - start;
        double heightThere = Math.sqrt(Math.max(0, start * start + 2 * rise * (rest / length(from, from + inward))));
        return knots[from] + inward * width * (2 * rest / (start + heightThere));
    }

    @Override
    public double cdf(double x) {
        return x <= knots[0] ? 0 : x >= knots[knots.length - 1] ? 1 : tail(0, 1, x);
    }

    @Override
    public double survival(double x) {
        return x <= knots[0] ? 1 : x >= knots[knots.length - 1] ? 0 : tail(knots.length - 1, -1, x);
    }

    /** Returns the probability between an end and a value inside the support. */
    private double tail(int end, int inward, double x) {
        int from = end;
        double sum = 0;
        for (; inward * (x - knots[from + inward]) > 0; from += inward) {
            sum += area(from, from + inward);
        }
        return Math.min(
                1, sum + Math.abs(x - knots[from]) / width * (heights[from] + height(from, from + inward, x)) / 2);
    }

    private double height(int from, int to, double x) {
        double span = knots[to] - knots[from];
        return heights[from] * ((knots[to] - x) / span) + heights[to] * ((x - knots[from]) / span);
    }

    @Override
    public double density(double x) {
        for (int i = 1; i < knots.length; i++) {
            if (x >= knots[i - 1] && x <= knots[i] && knots[i] > knots[i - 1]) {
                return height(i - 1, i, x) / width;
            }
        }
        return 0;
    }

    @Override
    public double mean() {
        double share = 0;
        for (int i = 1; i < knots.length; i++) {
            double length = length(i - 1, i);
            share += length(0, i - 1) * area(i - 1, i) + length * length * (heights[i - 1] + 2 * heights[i]) / 6;
        }
        return knots[0] + width * share;
    }
}
