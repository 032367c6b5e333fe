package org.tessera.core.internal.estimate;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import org.tessera.core.call.Numerals;
import org.tessera.core.internal.probe.Findings;
import org.tessera.core.internal.probe.Jump;
import org.tessera.core.internal.probe.Rounded;

/**
 * Something that matters to an output, and that a run has met too seldom to measure.
 *
 * @param evaluationsWanted how many would meet it often enough; 0 if its chance is not known
 */
record RareOutcome(String finding, double evaluationsWanted) {
    /** A value that a run is expected to draw less often than this is hardly drawn. */
    private static final double FEWEST_DRAWS = 10;

    /** An outcome matters if what it can hide is this share of the error that the replicates show. */
    static final double MATERIAL = 0.25;

    /** Returns the finding with its remedy. */
    String warning() {
        return finding + " Use more evaluations, or proposals and the method importance.";
    }

    /**
     * Looks among the jumps that were measured.
     *
     * @param range that of the output's values in the run
     * @param matters tells whether some jumps would change the output's intervals materially
     */
    static Optional<RareOutcome> among(
            Jumps jumps, String output, long evaluations, double range, Predicate<Jumps> matters) {
        return jumps.rarerThan(FEWEST_DRAWS / evaluations)
                .filter(matters)
                .map(rare -> ofInput(rare.all().getFirst(), output, evaluations, range))
                .or(() -> jumps.beyond(range)
                        .filter(matters)
                        .map(rare -> ofBranch(rare.all().getFirst(), output, evaluations)));
    }

    /** Looks among the rare values of the inputs of a model that could not be probed. */
    static Optional<RareOutcome> among(Findings findings, long evaluations) {
        return findings.rareValues().stream()
                .filter(value -> value.chance() * evaluations < FEWEST_DRAWS)
                .max(Comparator.comparingDouble(Findings.RareValue::chance))
                .map(value -> new RareOutcome(
                        seldom(value.cause(), value.chance(), "never or hardly", evaluations)
                                + " The intervals cannot allow for an effect of it that was not seen.",
                        FEWEST_DRAWS / value.chance()));
    }

    private static RareOutcome ofInput(Jump jump, String output, long evaluations, double range) {
        return new RareOutcome(
                seldom(jump.cause(), jump.chance(), jump.size() > 2 * range ? "never" : "never or hardly", evaluations)
                        + " It moves " + output + " by about " + Rounded.text(jump.size(), 2)
                        + ", so the estimates of " + output + " are rough.",
                FEWEST_DRAWS / jump.chance());
    }

    private static String seldom(String cause, double chance, String how, long evaluations) {
        return "The input " + cause + " with a chance of 1 in " + Rounded.text(1 / chance, 2) + ", and that was " + how
                + " drawn in " + Numerals.grouped(evaluations) + " points.";
    }

    private static RareOutcome ofBranch(Jump jump, String output, long evaluations) {
        return new RareOutcome(
                "The output " + output + " jumps by about " + Rounded.text(jump.size(), 2)
                        + " at a comparison that never went the other way in " + Numerals.grouped(evaluations)
                        + " points, so its estimates are rough.",
                0);
    }
}
