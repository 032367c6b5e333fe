package org.tessera.core.distribution;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.tessera.core.call.Numerals;

/** Finds what a user should know before drawing from the best fit to a sample. */
final class FitDiagnostics {
    /** The least chance of values beyond a point mass at the end of the data that gets a warning. */
    private static final double PAST_PILE = 0.005;

    private final Sample sample;
    private final Distribution best;
    private final KaplanMeier observed;

    FitDiagnostics(Sample sample, Distribution best) {
        this.sample = sample;
        this.best = best;
        observed = new KaplanMeier(sample);
    }

    List<String> warnings() {
        return Stream.of(distance(), mean(), negative(), pastLimit(), unobservedTail())
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> distance() {
        if (!observed.rejects(best, 0)) {
            return Optional.empty();
        }
        double step = sample.exact().leastGap();
        if (!best.discrete() && !observed.rejects(best, step)) {
            return Optional.of("The values look rounded to steps of " + Numerals.plain(CallText.rounded(step, 6))
                    + ", which explains the best fit's KS distance. If no values between can occur, use empirical.");
        }
        return Optional.of(
                sample.isCensored()
                        ? "Even the best fit is further from the Kaplan-Meier estimate than chance explains. "
                                + "The data may mix several causes or populations."
                        : Fit.DOUBT);
    }

    private Optional<String> mean() {
        return when(
                !Double.isFinite(best.mean()),
                "The best fit has no finite mean, so a run's mean would never settle. "
                        + "Bound it with upper= or lower=, or take another.");
    }

    private Optional<String> negative() {
        double chance = best.cdf(-Double.MIN_VALUE);
        return when(
                sample.exact().min() >= 0 && chance >= (isPointMass(0) ? PAST_PILE : 0.02),
                "The best fit is negative " + percent(chance)
                        + " of the time, though no value is. If none can be, add lower=0 or take another.");
    }

    private Optional<String> pastLimit() {
        String limit = Numerals.plain(sample.max());
        double chance = best.survival(sample.max());
        return when(
                isPointMass(sample.max()) && chance >= PAST_PILE,
                "The best fit exceeds " + limit + " in " + percent(chance) + " of draws, though the data pile up and "
                        + "stop there. If none can be, add upper=" + limit + "; if greater values were recorded as "
                        + limit + ", fit them as censored.");
    }

    private Optional<String> unobservedTail() {
        return when(
                observed.beyond() >= 0.1,
                "About " + percent(observed.beyond()) + " of the distribution lies beyond the last value, "
                        + Numerals.plain(sample.max()) + ". The data cannot tell which family is right there.");
    }

    private boolean isPointMass(double x) {
        return best instanceof Mixture mixture
                && mixture.parts().stream().anyMatch(part -> part.discrete() && part.density(x) > 0);
    }

    private static Optional<String> when(boolean holds, String warning) {
        return holds ? Optional.of(warning) : Optional.empty();
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, share > 0.99 ? "%.2f%%" : "%.0f%%", 100 * share);
    }
}
