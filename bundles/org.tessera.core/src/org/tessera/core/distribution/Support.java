package org.tessera.core.distribution;

/** The values that some member of a continuous family can take. */
enum Support {
    REAL(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
    POSITIVE(0, Double.POSITIVE_INFINITY),
    /** With a finite density above 0 at 0 itself. */
    FROM_ZERO(0, Double.POSITIVE_INFINITY),
    UNIT(0, 1);

    final double min;
    final double max;

    Support(double min, double max) {
        this.min = min;
        this.max = max;
    }

    /** Tells whether an observed value has a likelihood that is finite and above 0. */
    boolean holds(double x) {
        return x > min && x < max || this == FROM_ZERO && x == 0;
    }
}
