package org.tessera.core.distribution;

/**
 * Data to fit.
 *
 * @param exact the values that were observed
 * @param censored those of which it is known only that the true value is greater
 */
record Sample(Frequencies exact, Frequencies censored) {
    int total() {
        return exact.total() + censored.total();
    }

    boolean isCensored() {
        return censored.size() > 0;
    }

    double max() {
        return isCensored() ? Math.max(exact.max(), censored.max()) : exact.max();
    }

    double logLikelihood(Distribution distribution) {
        return exact.sum(distribution::logDensity) + censored.sum(x -> Math.log(distribution.survival(x)));
    }

    Sample grouped() {
        return new Sample(exact.grouped(), censored.grouped());
    }

    /** Measures the bulk by the quartiles of the exact values. */
    LocationScale guess() {
        int n = exact.total();
        return LocationScale.of(
                exact.ranked(n / 4), exact.ranked(n / 2), exact.ranked(n - 1 - n / 4), 1.35, exact.min(), max());
    }

    /** Measures the whole range, so that no value is so far out that its likelihood underflows. */
    LocationScale wideGuess() {
        return LocationScale.of(exact.min(), exact.min() / 2 + max() / 2, max(), 1, exact.min(), max());
    }
}
