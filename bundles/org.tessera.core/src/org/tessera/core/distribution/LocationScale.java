package org.tessera.core.distribution;

/**
 * Roughly where some values lie: enough for a search to start from.
 *
 * @param spread like an sd, and above 0
 * @param logSpread the same for the values' logs; NaN if there are none
 */
record LocationScale(double centre, double spread, double logSpread, double min, double max) {
    /** Measures a range whose ends lie this many sds of a normal apart. */
    static LocationScale of(double low, double centre, double high, double sds, double min, double max) {
        double spread =
                high > low ? (high - low) / sds : max > min ? (max - min) / 4 : centre == 0 ? 1 : Math.abs(centre) / 2;
        return new LocationScale(
                centre,
                spread,
                high > low && low > 0
                        ? Math.log(high / low) / sds
                        : centre > 0 ? Math.min(1, spread / centre) : Double.NaN,
                min,
                max);
    }

    /** Returns the significant digits needed to resolve 1e-5 of the spread, however far from 0 the values lie. */
    int digits() {
        return 5 + (int) Math.clamp(Math.ceil(Math.log10(Math.abs(centre) / spread)), 0, 12);
    }

    double location(double t) {
        return centre + spread * t;
    }

    double scale(double t) {
        return spread * Math.exp(t);
    }

    double median(double t) {
        return centre * Math.exp(logSpread * t);
    }

    /** Returns a lower bound. The distance from the least value is a square, so that a search can make it 0. */
    double below(double t) {
        return min - spread * (1 + t) * (1 + t);
    }

    double above(double t) {
        return max + spread * (1 + t) * (1 + t);
    }
}
