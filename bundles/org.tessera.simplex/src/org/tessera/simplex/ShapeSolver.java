package org.tessera.simplex;

import java.util.Arrays;
import org.tessera.core.model.ColumnMath;
import org.tessera.core.model.Kernel;
import org.tessera.core.model.Model;

/**
 * Solves the Weibull likelihood equation for a block of samples at once.
 *
 * <p>With y = log(x / max x), which makes it independent of the scale, the shape b solves b (E_b[y] - mean y) = 1,
 * where E_b weighs each y by exp(b y). The left side rises from 0 without bound, so there is one root. The rows that
 * are still unsolved stay packed at the front of every column, so that each round is a few vectorised loops.
 */
final class ShapeSolver implements Kernel {
    /** The step is of fourth order, so one this small leaves a relative error near 1e-12. */
    private static final double LAST_STEP = 1e-3;

    private static final int MOST_ROUNDS = 200;

    private final double[][] logs;
    private final double[] mean = new double[Model.BLOCK];
    private final double[] shape = new double[Model.BLOCK];
    private final double[] low = new double[Model.BLOCK];
    private final double[] high = new double[Model.BLOCK];
    private final int[] row = new int[Model.BLOCK];
    /** The sums of z^k exp(z), with z = b y, for k from 0 to 4. */
    private final double[][] moments = new double[5][Model.BLOCK];

    private final double[] z = new double[Model.BLOCK];
    private final double[] term = new double[Model.BLOCK];

    ShapeSolver(int sampleSize) {
        logs = new double[sampleSize][Model.BLOCK];
    }

    @Override
    public void apply(double[][] samples, double[][] results, int count) {
        Arrays.fill(results[0], 0, count, Double.NaN);
        takeLogs(samples, count);
        int unsolved = start(count);
        for (int round = 0; round < MOST_ROUNDS && unsolved > 0; round++) {
            tilt(unsolved);
            unsolved = advance(unsolved, results[0]);
        }
    }

    private void takeLogs(double[][] samples, int count) {
        double[] max = z;
        Arrays.fill(max, 0, count, 0);
        for (double[] x : samples) {
            for (int i = 0; i < count; i++) {
                max[i] = Math.max(max[i], x[i]);
            }
        }
        for (int j = 0; j < logs.length; j++) {
            double[] x = samples[j];
            for (int i = 0; i < count; i++) {
                term[i] = x[i] / max[i];
            }
            ColumnMath.log(term, logs[j], count);
            for (int i = 0; i < count; i++) {
                if (term[i] < Double.MIN_NORMAL) {
                    logs[j][i] = Math.log(x[i]) - Math.log(max[i]);
                }
            }
        }
    }

    /** Returns the number of rows that have a root: their values are positive, finite and not all equal. */
    private int start(int count) {
        double[] squares = z;
        double share = 1.0 / logs.length;
        Arrays.fill(mean, 0, count, 0);
        Arrays.fill(squares, 0, count, 0);
        for (double[] y : logs) {
            for (int i = 0; i < count; i++) {
                mean[i] += share * y[i];
                squares[i] += share * y[i] * y[i];
            }
        }
        Arrays.fill(high, 0, count, Double.POSITIVE_INFINITY);
        for (int i = 0; i < count; i++) {
            // E_b[y] is negative, so the root lies above -1 / mean. The guess matches the sd of a Weibull's log.
            low[i] = -1 / mean[i];
            shape[i] = Math.max(low[i], 1.2 / Math.sqrt(squares[i] - mean[i] * mean[i]));
        }
        int unsolved = count;
        for (int i = count - 1; i >= 0; i--) {
            row[i] = i;
            if (!(low[i] > 0 && Double.isFinite(shape[i]))) {
                move(--unsolved, i);
            }
        }
        return unsolved;
    }

    private void tilt(int count) {
        for (double[] moment : moments) {
            Arrays.fill(moment, 0, count, 0);
        }
        for (double[] y : logs) {
            for (int i = 0; i < count; i++) {
                z[i] = shape[i] * y[i];
            }
            ColumnMath.exp(z, term, count);
            for (double[] moment : moments) {
                for (int i = 0; i < count; i++) {
                    moment[i] += term[i];
                    term[i] *= z[i];
                }
            }
        }
    }

    /** Takes one step in each row, within its bracket, and returns the number of rows that need another. */
    private int advance(int count, double[] results) {
        double[] steps = z;
        for (int i = 0; i < count; i++) {
            steps[i] = step(i);
        }
        int unsolved = count;
        for (int i = count - 1; i >= 0; i--) {
            double next = shape[i] * (1 + steps[i]);
            if (Math.abs(steps[i]) < LAST_STEP) {
                results[row[i]] = next;
                move(--unsolved, i);
            } else {
                (steps[i] > 0 ? low : high)[i] = shape[i];
                shape[i] = next > low[i] && next < high[i] ? next : Math.min(2 * low[i], (low[i] + high[i]) / 2);
            }
        }
        return unsolved;
    }

    /** Householder's third-order step, as a share of b. The derivatives of E_b[y] are the tilted cumulants. */
    private double step(int i) {
        double share = 1 / moments[0][i];
        double k1 = moments[1][i] * share;
        double k2 = moments[2][i] * share - k1 * k1;
        double k3 = moments[3][i] * share - k1 * (3 * k2 + k1 * k1);
        double k4 = moments[4][i] * share - 3 * k2 * k2 - k1 * (4 * k3 + k1 * (6 * k2 + k1 * k1));
        double excess = k1 - shape[i] * mean[i];
        double f = excess - 1;
        double f1 = excess + k2;
        double f2 = 2 * k2 + k3;
        double f3 = 3 * k3 + k4;
        // Far from the root a higher-order step may point the wrong way; Newton's never does.
        return Math.abs(f * f2) > f1 * f1 / 2 || Math.abs(f * f * f3) > f1 * f1 * f1
                ? -f / f1
                : -f * (6 * f1 * f1 - 3 * f * f2) / (6 * f1 * (f1 * f1 - f * f2) + f * f * f3);
    }

    private void move(int from, int to) {
        if (from != to) {
            for (double[] y : logs) {
                y[to] = y[from];
            }
            mean[to] = mean[from];
            shape[to] = shape[from];
            low[to] = low[from];
            high[to] = high[from];
            row[to] = row[from];
        }
    }
}
