package org.tessera.core.distribution;

import java.util.Arrays;

/**
 * Inverts a continuous distribution through a table of quintic polynomials.
 *
 * <p>The cell is read off the exponent and leading mantissa bits of the tail probability min(u, 1 - u), so cells get
 * finer toward both ends and no search is needed. A cell that failed its check holds NaN and, like the far tails, is
 * inverted exactly.
 */
final class PolynomialTable implements Inversion {
    /** Tails below 2^-21 are one draw in a million: exact inversion costs less there than more cells. */
    private static final int OCTAVES = 20;

    /** Tails beyond the table are raised to this, whose row is NaN. */
    private static final double BEYOND = 0x1p-22;

    /** A value's key is its tail probability, times this in the upper half, so that one index serves both halves. */
    private static final double UPPER = 0x1p-22;

    private static final long LEAST_KEY = Double.doubleToRawLongBits(BEYOND * UPPER);

    /** The bits of mantissa that pick a cell. */
    private static final int COARSEST = 4;

    private static final int FINEST = 9;

    /** A few kinks are left to exact inversion; more failures than this mean that the cells are too wide. */
    private static final int KINKS = 8;

    /** A cell's least key, after the coefficients of its polynomial in the distance from that key. */
    private static final int ORIGIN = QuinticFit.TERMS;

    private static final int ROW = 8;
    private static final int CHUNK = 512;
    private static final ThreadLocal<double[]> KEYS = ThreadLocal.withInitial(() -> new double[CHUNK]);

    private final Distribution distribution;
    private final int shift;
    private final double[] rows;

    private PolynomialTable(Distribution distribution, int bits) {
        this.distribution = distribution;
        shift = 52 - bits;
        rows = new double[row(0.5) + ROW];
        Arrays.fill(rows, Double.NaN);
    }

    static PolynomialTable of(Distribution distribution, TailSolver solver) {
        var fit = new QuinticFit(distribution, solver);
        for (int bits = COARSEST; ; bits++) {
            var table = new PolynomialTable(distribution, bits);
            if (table.fill(fit, OCTAVES << bits, bits == FINEST ? Integer.MAX_VALUE : KINKS)) {
                return table;
            }
        }
    }

    /** Works outward from the median, which is cell 0. Gives up after too many failed cells. */
    private boolean fill(QuinticFit fit, int cells, int failuresAllowed) {
        int failures = 0;
        for (boolean upper : new boolean[] {false, true}) {
            double[] inner = {fit.median(), 0, 0, 0, 0, 0};
            store(upper, 0, inner);
            for (int cell = 1; cell <= cells; cell++) {
                inner = fit.cell(upper, edge(cell), edge(cell - 1), edge(cell - 2), inner);
                store(upper, cell, inner);
                if (Double.isNaN(inner[1]) && ++failures > failuresAllowed) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns the least tail probability of a cell. */
    private double edge(int cell) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(0.5) - ((long) cell << shift));
    }

    /** The width is a power of two, so rescaling to it is exact unless it overflows. */
    private void store(boolean upper, int cell, double[] coefficients) {
        double scale = upper ? UPPER : 1;
        int at = row(edge(cell) * scale);
        int exponent = Math.getExponent((edge(cell - 1) - edge(cell)) * scale);
        for (int k = 0; k < coefficients.length; k++) {
            double coefficient = Math.scalb(coefficients[k], -k * exponent);
            rows[at + k] = Double.isFinite(coefficient) ? coefficient : Double.NaN;
        }
        rows[at + ORIGIN] = edge(cell) * scale;
    }

    private int row(double key) {
        return (int) (Double.doubleToRawLongBits(key) - LEAST_KEY >>> shift) * ROW;
    }

    @Override
    public void invert(double[] uniforms, int from, double[] values, int count) {
        double[] keys = KEYS.get();
        for (int done = 0; done < count; done += CHUNK) {
            int length = Math.min(CHUNK, count - done);
            System.arraycopy(uniforms, from + done, keys, 0, length);
            toKeys(keys, length);
            evaluate(keys, values, done, length);
        }
        for (int i = nextNaN(values, 0, count); i < count; i = nextNaN(values, i + 1, count)) {
            values[i] = Inversion.exact(distribution, uniforms[from + i]);
        }
    }

    // Three plain loops with no call and no branch on the data take half the time of one that does it all.

    private static void toKeys(double[] uniforms, int count) {
        for (int i = 0; i < count; i++) {
            double half = Math.rint(uniforms[i]);
            uniforms[i] = Math.max(Math.abs(uniforms[i] - half), BEYOND) * (1 - half * (1 - UPPER));
        }
    }

    private void evaluate(double[] keys, double[] values, int offset, int count) {
        for (int i = 0; i < count; i++) {
            int at = row(keys[i]);
            values[offset + i] = QuinticFit.evaluate(rows, at, keys[i] - rows[at + ORIGIN]);
        }
    }

    private static int nextNaN(double[] values, int from, int count) {
        for (int i = from; i < count; i++) {
            if (Double.isNaN(values[i])) {
                return i;
            }
        }
        return count;
    }
}
