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
final class WeibullShapeSolver implements Kernel {
    /** The step is of fourth order, so one this small leaves a relative error near 1e-12. */
    private static final double LAST_STEP = 1e-3;

    private static final int MOST_ROUNDS = 200;

    private final double[][] logs;
    private final double[] mean = new double[Model.BLOCK];
    private final double[] squares = new double[Model.BLOCK];
    private final double[] shape = new double[Model.BLOCK];
    private final double[] low = new double[Model.BLOCK];
    private final double[] high = new double[Model.BLOCK];
    private final int[] row = new int[Model.BLOCK];
    /** The sums of z^k exp(z), with z = b y, for k from 0 to 4. */
    private final double[][] moments = new double[5][Model.BLOCK];

    private final double[] z = new double[Model.BLOCK];
    private final double[] term = new double[Model.BLOCK];

    /** Each row's Newton step, as a share of b. Its sign tells on which side the root lies. */
    private final double[] newton = new double[Model.BLOCK];

    /** Each row's Householder step, as a share of b: the one that is taken. */
    private final double[] step = new double[Model.BLOCK];

    WeibullShapeSolver(int sampleSize) {
        logs = new double[sampleSize][Model.BLOCK];
    }

    @Override
    public void apply(double[][] samples, double[][] results, int count) {
        Arrays.fill(results[0], 0, count, Double.NaN);
        takeLogs(samples, count);
        int unsolved = start(count);
        // A first guess is rarely close enough, so the first round skips the test of convergence, which would branch.
        findSteps(unsolved);
        takeFirstStep(unsolved);
        for (int round = 0; round < MOST_ROUNDS && unsolved > 0; round++) {
            findSteps(unsolved);
            unsolved = advance(unsolved, results[0]);
        }
    }

    private void takeLogs(double[][] samples, int count) {
        double[] max = z;
        Arrays.fill(max, 0, count, 0);
        for (double[] x : samples) {
            takeMax(max, x, count);
        }
        for (int j = 0; j < logs.length; j++) {
            divide(samples[j], max, term, count);
            ColumnMath.log(term, logs[j], count);
        }
        Arrays.fill(mean, 0, count, 0);
        Arrays.fill(squares, 0, count, 0);
        for (double[] y : logs) {
            addPowers(y, 0, count);
        }
        for (int i = 0; i < count; i++) {
            if (mean[i] * logs.length < -700) {
                takeLogsWithoutRatios(samples, i, Math.log(max[i]));
            }
        }
    }

    /** Takes log x - log max, for a row in which x / max may have underflowed. */
    private void takeLogsWithoutRatios(double[][] samples, int i, double logOfMax) {
        mean[i] = 0;
        squares[i] = 0;
        for (int j = 0; j < logs.length; j++) {
            if (logs[j][i] < -700) {
                logs[j][i] = Math.log(samples[j][i]) - logOfMax;
            }
            addPowers(logs[j], i, i + 1);
        }
    }

    /** Returns the number of rows that have a root: their values are positive, finite and not all equal. */
    private int start(int count) {
        Arrays.fill(high, 0, count, Double.POSITIVE_INFINITY);
        guess(count);
        int unsolved = count;
        for (int i = count - 1; i >= 0; i--) {
            row[i] = i;
            if (!(low[i] > 0 && Double.isFinite(shape[i]))) {
                move(--unsolved, i);
            }
        }
        return unsolved;
    }

    // One loop to a method, and each short, or the JIT would not vectorise it.

    private static void takeMax(double[] max, double[] x, int count) {
        for (int i = 0; i < count; i++) {
            max[i] = Math.max(max[i], x[i]);
        }
    }

    private static void divide(double[] x, double[] by, double[] results, int count) {
        for (int i = 0; i < count; i++) {
            results[i] = x[i] / by[i];
        }
    }

    private void addPowers(double[] y, int from, int end) {
        double share = 1.0 / logs.length;
        for (int i = from; i < end; i++) {
            mean[i] += share * y[i];
            squares[i] += share * y[i] * y[i];
        }
    }

    /** E_b[y] is negative, so the root lies above -1 / mean. The guess matches the sd of a Weibull's log. */
    private void guess(int count) {
        for (int i = 0; i < count; i++) {
            low[i] = -1 / mean[i];
            shape[i] = Math.max(low[i], 1.2 / Math.sqrt(squares[i] - mean[i] * mean[i]));
        }
    }

    /** The derivatives of E_b[y] are the cumulants under the weights exp(b y). They overwrite {@link #moments}. */
    private void findSteps(int count) {
        for (double[] moment : moments) {
            Arrays.fill(moment, 0, count, 0);
        }
        for (double[] y : logs) {
            tilt(y, count);
            ColumnMath.exp(z, term, count);
            addMoments(moments[0], moments[1], moments[2], count);
            addHigherMoments(moments[3], moments[4], count);
        }
        lowerCumulants(moments[0], moments[1], moments[2], count);
        higherCumulants(moments[0], moments[1], moments[2], moments[3], moments[4], count);
        derivatives(moments[1], moments[2], moments[3], moments[4], count);
        householder(moments[3], moments[4], count);
    }

    private void tilt(double[] y, int count) {
        for (int i = 0; i < count; i++) {
            z[i] = shape[i] * y[i];
        }
    }

    private void addMoments(double[] m0, double[] m1, double[] m2, int count) {
        for (int i = 0; i < count; i++) {
            double own = term[i];
            double power = z[i];
            m0[i] += own;
            m1[i] += own * power;
            m2[i] += own * power * power;
        }
    }

    private void addHigherMoments(double[] m3, double[] m4, int count) {
        for (int i = 0; i < count; i++) {
            double power = z[i];
            double cube = term[i] * power * power * power;
            m3[i] += cube;
            m4[i] += cube * power;
        }
    }

    /** Leaves 1 / m0 in the place of m0. */
    private static void lowerCumulants(double[] m0, double[] m1, double[] m2, int count) {
        for (int i = 0; i < count; i++) {
            double share = 1 / m0[i];
            double k1 = m1[i] * share;
            m0[i] = share;
            m1[i] = k1;
            m2[i] = m2[i] * share - k1 * k1;
        }
    }

    private static void higherCumulants(
            double[] shares, double[] c1, double[] c2, double[] m3, double[] m4, int count) {
        for (int i = 0; i < count; i++) {
            double share = shares[i];
            double k1 = c1[i];
            double k2 = c2[i];
            double k3 = m3[i] * share - k1 * (3 * k2 + k1 * k1);
            m3[i] = k3;
            m4[i] = m4[i] * share - 3 * k2 * k2 - k1 * (4 * k3 + k1 * (6 * k2 + k1 * k1));
        }
    }

    /** Finds Newton's step, and leaves the second and third derivatives over the first in the last two columns. */
    private void derivatives(double[] c1, double[] c2, double[] c3, double[] c4, int count) {
        for (int i = 0; i < count; i++) {
            double excess = c1[i] - shape[i] * mean[i];
            double k2 = c2[i];
            double k3 = c3[i];
            double perSlope = 1 / (excess + k2);
            newton[i] = (1 - excess) * perSlope;
            c3[i] = (2 * k2 + k3) * perSlope;
            c4[i] = (3 * k3 + c4[i]) * perSlope;
        }
    }

    /** Householder's third-order step, held to Newton's direction, since far from the root it may point elsewhere. */
    private void householder(double[] second, double[] third, int count) {
        for (int i = 0; i < count; i++) {
            double h = newton[i];
            double bend = h * second[i];
            step[i] = h * Math.max(6 + 3 * bend, 3) / Math.max(6 + 6 * bend + h * h * third[i], 2);
        }
    }

    private void takeFirstStep(int count) {
        for (int i = 0; i < count; i++) {
            shape[i] = Math.max(low[i], shape[i] * (1 + Math.min(step[i], 1)));
        }
    }

    /** Takes one step in each row, within its bracket, and returns the number of rows that need another. */
    private int advance(int count, double[] results) {
        int unsolved = 0;
        for (int i = 0; i < count; i++) {
            double next = shape[i] * (1 + step[i]);
            if (Math.abs(newton[i]) < LAST_STEP) {
                results[row[i]] = next;
            } else {
                (newton[i] > 0 ? low : high)[i] = shape[i];
                shape[i] = next > low[i] && next < high[i] ? next : Math.min(2 * low[i], (low[i] + high[i]) / 2);
                move(i, unsolved++);
            }
        }
        return unsolved;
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
