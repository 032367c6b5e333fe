package org.tessera.core.distribution;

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

    private static final int COARSEST = 4;
    private static final int FINEST = 9;
    /** A few kinks are left to exact inversion; more failures than this mean that the cells are too wide. */
    private static final int KINKS = 8;

    private static final int TERMS = QuinticFit.TERMS;
    private static final long HALF = Double.doubleToRawLongBits(0.5);
    private static final long ONE = Double.doubleToRawLongBits(1);

    private final Distribution distribution;
    private final int bits;
    private final double[] coefficients;

    private PolynomialTable(Distribution distribution, int bits) {
        this.distribution = distribution;
        this.bits = bits;
        coefficients = new double[2 * TERMS * ((OCTAVES << bits) + 1)];
    }

    static PolynomialTable of(Distribution distribution, TailSolver solver) {
        var fit = new QuinticFit(distribution, solver);
        for (int bits = COARSEST; ; bits++) {
            var table = new PolynomialTable(distribution, bits);
            if (table.fill(fit, bits == FINEST ? Integer.MAX_VALUE : KINKS)) {
                return table;
            }
        }
    }

    /** Works outward from the median, which is cell 0. Gives up after too many failed cells. */
    private boolean fill(QuinticFit fit, int failuresAllowed) {
        int failures = 0;
        for (int side = 0; side < 2; side++) {
            double[] inner = {fit.median(), 0, 0, 0, 0, 0};
            System.arraycopy(inner, 0, coefficients, side * TERMS, TERMS);
            for (int cell = 1; cell <= OCTAVES << bits; cell++) {
                inner = fit.cell(side == 1, edge(cell), edge(cell - 1), edge(cell - 2), inner);
                int at = (2 * cell + side) * TERMS;
                System.arraycopy(inner, 0, coefficients, at, TERMS);
                if (Double.isNaN(inner[1]) && ++failures > failuresAllowed) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns the least tail probability of a cell. */
    private double edge(int cell) {
        return Double.longBitsToDouble(HALF - ((long) cell << (52 - bits)));
    }

    @Override
    public void invert(double[] uniforms, int from, double[] values, int count) {
        double[] c = coefficients;
        int shift = 52 - bits;
        long first = HALF >> shift;
        long cells = OCTAVES << bits;
        for (int i = 0; i < count; i++) {
            double u = uniforms[from + i];
            // The side is a coin toss, so a branch on it would be mispredicted half the time.
            long lower = Double.doubleToRawLongBits(u);
            long upper = Double.doubleToRawLongBits(1 - u);
            long isUpper = (upper - lower) >> 63;
            long tail = lower ^ ((lower ^ upper) & isUpper);
            long cell = first - (tail >> shift);
            double value = Double.NaN;
            if (cell >= 0 && cell <= cells) {
                int at = (int) (2 * cell - isUpper) * TERMS;
                double s = Double.longBitsToDouble(ONE | tail << (12 + bits) >>> 12) - 1;
                value = QuinticFit.evaluate(c, at, s);
            }
            values[i] = Double.isNaN(value) ? Inversion.exact(distribution, u) : value;
        }
    }
}
