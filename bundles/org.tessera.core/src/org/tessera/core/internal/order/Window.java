package org.tessera.core.internal.order;

import java.util.Arrays;

/**
 * The range in which a long run's pooled quantile will lie, cut into ordered bins. Immutable.
 *
 * <p>The bins are set by the first replicates. Each is at most 1/128 as wide as its distance from their estimate, so
 * the resolution follows the method's own error, however small. A value that they saw twice has a bin to itself, so an
 * atom comes out exactly.
 */
public final class Window {
    private static final int SHIFT = 52 - 7;
    /** Distances from the centre, as shares of the distance to the window's edge. */
    private static final double NEAREST = 0x1p-20;
    /** Above 1 because a window in a far tail is open at one end. */
    private static final double FARTHEST = 0x1p8;

    private static final int PER_SIDE = level(FARTHEST) + 1;

    private final double p;
    private final double low;
    private final double centre;
    private final double high;
    /** The distances from the centre to the upper and the lower edge. */
    private final double[] spans;

    private final double[] atoms;

    /** Covers the quantiles of the first replicates from {@code p - margin} to {@code p + margin}. */
    public Window(Ranking first, double p, double margin) {
        this.p = p;
        double from = first.quantile(p, p - margin);
        double to = first.quantile(p, p + margin);
        centre = first.quantile(p, p);
        low = p - margin > 0 ? from : Double.NEGATIVE_INFINITY;
        high = p + margin < 1 ? to : Double.POSITIVE_INFINITY;
        double span = to > from ? to - from : Math.max(1, Math.abs(centre));
        spans = new double[] {to > centre ? to - centre : span, centre > from ? centre - from : span};
        atoms = first.repeated(low, high);
    }

    /** Returns the part of a sample that falls in this window. */
    public Slice cut(Ranking sample) {
        return sample.slice(p, low, high);
    }

    int bins() {
        return 2 * PER_SIDE + 2 * atoms.length;
    }

    /** Never decreases as the value grows. */
    int bin(double value) {
        double offset = value - centre;
        // The side is a coin toss, so it is an index and a mask, not a branch.
        int below = Ranking.isNegative(offset);
        int bin = PER_SIDE + (level(Math.abs(offset) / spans[below]) ^ -below);
        if (atoms.length == 0) {
            return bin;
        }
        int found = Arrays.binarySearch(atoms, value + 0.0);
        return bin + (found >= 0 ? 2 * found + 1 : 2 * (-found - 1));
    }

    private static int level(double distance) {
        long bits = Math.min(Double.doubleToRawLongBits(distance + NEAREST), Double.doubleToRawLongBits(FARTHEST));
        return (int) ((bits - Double.doubleToRawLongBits(NEAREST)) >> SHIFT);
    }
}
