package org.tessera.core.sampling;

/** The unit interval cut into equal strata. */
public final class Strata {
    private final int offsetBits;
    private final double unit;
    private final double width;
    private final double margin;

    /** Cuts the interval into this many strata. */
    public Strata(int count) {
        // Two bits short of a double's precision, so that no rounding reaches a stratum's edge.
        offsetBits = 50 - (Integer.SIZE - Integer.numberOfLeadingZeros(count));
        width = 1.0 / count;
        unit = Math.scalb(width, -offsetBits);
        margin = Math.scalb(0.5, -offsetBits);
    }

    /** Returns a uniform point strictly inside a stratum (from 0), made from the leading ones of some uniform bits. */
    public double point(int stratum, long bits) {
        return (((long) stratum << offsetBits | bits >>> (Long.SIZE - offsetBits)) + 0.5) * unit;
    }

    /** Returns the point strictly inside a stratum (from 0) that lies at some share of the way, from 0 to 1. */
    public double within(double stratum, double share) {
        return (stratum + (margin + share * (1 - 2 * margin))) * width;
    }
}
