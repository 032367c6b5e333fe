package org.tessera.core.distribution;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Fits a quintic to one cell of a quantile function, and checks it between its nodes. */
final class QuinticFit {
    static final int TERMS = 6;

    /** A fifth of the promised 1e-9, because the check sees the error at five points only. */
    private static final double TOLERANCE = 2e-10;

    /** Chebyshev-Lobatto points on [0, 1]: the even ones are nodes, and the error peaks near the odd ones. */
    private static final double[] POINTS = IntStream.rangeClosed(0, 10)
            .mapToDouble(i -> (1 - StrictMath.cos(i * Math.PI / 10)) / 2)
            .toArray();

    private final TailSolver solver;
    private final double median;
    private final double spread;
    private final boolean crossesZero;

    QuinticFit(Distribution distribution, TailSolver solver) {
        this.solver = solver;
        median = distribution.quantile(0.5);
        spread = distribution.upperQuantile(0.25) - distribution.quantile(0.25);
        crossesZero = distribution.quantile(0) < 0 && distribution.upperQuantile(0) > 0;
    }

    double median() {
        return median;
    }

    /**
     * Returns the coefficients, in the share s of the way from {@code start} to {@code end}. If they fail the check,
     * all but the first, which is the exact value at {@code start}, are NaN.
     *
     * @param inner the coefficients of the neighbour that runs from {@code end} to {@code innerEnd}
     */
    double[] cell(boolean upper, double start, double end, double innerEnd, double[] inner) {
        double width = end - start;
        double[] c = new double[TERMS];
        c[TERMS - 1] = inner[0];
        for (int k = 0; k < TERMS - 1; k++) {
            double tail = start + width * POINTS[2 * k];
            c[k] = solver.solve(upper, tail, evaluate(inner, 0, (tail - end) / (innerEnd - end)));
            double rise = inner[0] - c[0];
            if (k == 0 && Double.isFinite(rise) && Math.abs(rise) <= tolerance(inner[0])) {
                // A quantile function is monotone, so a line is right, and cannot overshoot a bound that is near.
                return new double[] {c[0], rise, 0, 0, 0, 0};
            }
        }
        interpolate(c);
        for (int k = 1; k < POINTS.length; k += 2) {
            double fitted = evaluate(c, 0, POINTS[k]);
            double exact = solver.solve(upper, start + width * POINTS[k], fitted);
            if (!Double.isFinite(exact) || !(Math.abs(fitted - exact) <= tolerance(exact))) {
                Arrays.fill(c, 1, TERMS, Double.NaN);
                break;
            }
        }
        return c;
    }

    private double tolerance(double x) {
        double size = crossesZero ? Math.max(Math.abs(x), spread / 100) : Math.abs(x);
        // Relative to the value alone, normal(1e9, 1) could be off by a whole sd.
        double scale = Math.min(size, Math.max(spread, Math.abs(x - median)));
        return Math.max(TOLERANCE * scale + 8 * Math.ulp(x), Double.MIN_NORMAL);
    }

    /** Replaces the values at the nodes by monomial coefficients, through Newton's divided differences. */
    private static void interpolate(double[] c) {
        for (int order = 1; order < TERMS; order++) {
            for (int k = TERMS - 1; k >= order; k--) {
                c[k] = (c[k] - c[k - 1]) / (POINTS[2 * k] - POINTS[2 * (k - order)]);
            }
        }
        for (int node = TERMS - 2; node > 0; node--) {
            for (int k = node; k < TERMS - 1; k++) {
                c[k] -= POINTS[2 * node] * c[k + 1];
            }
        }
    }

    static double evaluate(double[] c, int at, double s) {
        double square = s * s;
        return c[at] + (s * c[at + 1] + square * (c[at + 2] + s * c[at + 3] + square * (c[at + 4] + s * c[at + 5])));
    }
}
