package org.tessera.core.distribution;

/** The distribution of one input. Implementations are immutable and thread-safe. */
public interface Distribution {
    /** Returns the least x with P(X &le; x) &ge; p. At 0 and 1 these are the ends of the support. */
    double quantile(double p);

    /** Returns the quantile of 1 - q. Override it where that subtraction would cost accuracy in the tail. */
    default double upperQuantile(double q) {
        return quantile(1 - q);
    }

    /** Returns P(X &le; x). */
    double cdf(double x);

    /** Returns P(X &gt; x). Override it where subtracting from 1 would cost accuracy in the tail. */
    default double survival(double x) {
        return 1 - cdf(x);
    }

    /** Returns the density at x, or the probability of x if the distribution is discrete. */
    double density(double x);

    /** Returns the log of {@link #density}. Override it where that would underflow. */
    default double logDensity(double x) {
        return Math.log(density(x));
    }

    /** Returns the mean: infinite or NaN if there is none. */
    double mean();

    /** Tells whether all the probability lies on separate values. */
    default boolean discrete() {
        return false;
    }

    /** Tells whether no single value has a probability. A mixture may be neither this nor discrete. */
    default boolean continuous() {
        return !discrete();
    }

    /**
     * Builds the inversion that runs use, which may take milliseconds. The default tabulates {@link #quantile} and
     * {@link #upperQuantile}, checks the table against them, and calls them wherever it is not accurate to 1e-9.
     */
    default Inversion inversion() {
        if (discrete()) {
            // Samples of a step function cannot prove a polynomial right between them.
            return Inversion.pointwise(u -> Inversion.exact(this, u));
        }
        return PolynomialTable.of(this, (upper, tail, guess) -> upper ? upperQuantile(tail) : quantile(tail));
    }
}
