package org.tessera.quality;

import java.util.Locale;
import org.tessera.core.result.Estimate;

/**
 * One cell of the coverage study: how often a statistic's 95% interval held the truth.
 *
 * @param warned the further runs that said why that statistic could not be trusted
 */
record Share(int runs, int held, int warned) {
    static final Share NONE = new Share(0, 0, 0);

    private static final double LEAST = 0.94;

    /** Returns the share of one run. */
    static Share of(Estimate estimate, double truth, boolean warned) {
        boolean held = estimate.low() <= truth && truth <= estimate.high();
        return new Share(1, held ? 1 : 0, !held && warned ? 1 : 0);
    }

    Share plus(Share other) {
        return new Share(runs + other.runs, held + other.held, warned + other.warned);
    }

    double percent() {
        return 100.0 * held / runs;
    }

    /** Returns the percentage of runs that did not give a false interval in silence. */
    double percentWithWarnings() {
        return 100.0 * (held + warned) / runs;
    }

    /** Tells whether the intervals alone reach 94%, within two standard errors of the study. */
    boolean reaches() {
        return enough(held);
    }

    boolean reachesWithWarnings() {
        return enough(held + warned);
    }

    private boolean enough(int count) {
        return (double) count / runs >= LEAST - 2 * Math.sqrt(LEAST * (1 - LEAST) / runs);
    }

    /** Returns the percentage, with a w if that counts the warnings, or a ! if it falls short even so. */
    String text(int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", reaches() ? percent() : percentWithWarnings())
                + (reaches() ? "" : reachesWithWarnings() ? "w" : "!");
    }
}
