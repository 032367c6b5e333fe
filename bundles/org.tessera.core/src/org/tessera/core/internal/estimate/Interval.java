package org.tessera.core.internal.estimate;

/** A confidence interval; both ends are NaN if there is none. */
record Interval(double low, double high) {
    static final Interval NONE = new Interval(Double.NaN, Double.NaN);

    static Interval around(double centre, double halfWidth) {
        return new Interval(centre - halfWidth, centre + halfWidth);
    }

    /** Takes the farther of each pair of ends. */
    Interval hull(Interval other) {
        return new Interval(Math.min(low, other.low), Math.max(high, other.high));
    }

    Interval within(double min, double max) {
        return new Interval(Math.max(low, min), Math.min(high, max));
    }
}
