package org.tessera.core.internal.statistic;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import org.tessera.core.internal.probe.Findings;
import org.tessera.core.internal.probe.Jump;
import org.tessera.core.internal.warning.OutputWarnings;
import org.tessera.core.model.Model;
import org.tessera.core.result.Warning;

/**
 * Something that matters to an output, and that a run has met too seldom to measure.
 *
 * @param evaluationsWanted how many would meet it often enough; 0 if its chance is not known
 * @param ofMean how far it can move the mean; infinite if that is not known
 */
public record RareOutcome(Warning warning, double evaluationsWanted, double ofMean) {
    /** A value that a run is expected to draw less often than this is hardly drawn. */
    private static final double FEWEST_DRAWS = 10;

    /** An outcome matters if what it can hide is this share of the error that the replicates show. */
    private static final double MATERIAL = 0.25;

    /** Any long tail has remote values, so these must hide this many times that error. */
    private static final double REMOTE_MATERIAL = 3;

    /** A precision does not wait for an outcome that can move the mean by less than this share of its goal. */
    private static final double NEGLIGIBLE = 0.01;

    /** Returns the weightiest such outcome for the mean and the sd of an output. */
    public static Optional<RareOutcome> of(PooledOutput output) {
        if (output.rules().isEmpty() || output.kind() == Model.Kind.CONSTANT) {
            return Optional.empty();
        }
        // An event that never happened has a warning already, and a likelihood ratio makes a jump unlike the range.
        double range = output.shape().reweighted() || output.kind() == Model.Kind.EVENT
                ? Double.POSITIVE_INFINITY
                : output.range();
        double sd = output.sd();
        return among(
                        output.jumps(),
                        output.name(),
                        output.evaluations(),
                        range,
                        rare -> rare.ofMean()
                                        > MATERIAL * Mean.fromReplicates(output).halfWidth()
                                || sd * rare.ofVariance(sd) / 2
                                        > MATERIAL
                                                * StandardDeviation.fromReplicates(output)
                                                        .halfWidth())
                .or(() -> among(output.subject().findings(), output.evaluations()))
                .or(() -> remote(output));
    }

    /**
     * Looks among the jumps that were measured.
     *
     * @param range that of the output's values in the run
     * @param matters tells whether some jumps would change the output's intervals materially
     */
    static Optional<RareOutcome> among(
            JumpAllowance jumps, String output, long points, double range, Predicate<JumpAllowance> matters) {
        return jumps.rarerThan(FEWEST_DRAWS / points)
                .filter(matters)
                .map(rare -> ofInput(rare, output, points, range))
                .or(() -> jumps.beyond(range)
                        .filter(matters)
                        .map(rare -> new RareOutcome(
                                OutputWarnings.rareBranch(output, rare.all().getFirst(), points), 0, rare.ofMean())));
    }

    private static RareOutcome ofInput(JumpAllowance rare, String output, long points, double range) {
        Jump jump = rare.all().getFirst();
        return new RareOutcome(
                OutputWarnings.rareValue(output, jump, jump.size() > 2 * range, points),
                FEWEST_DRAWS / jump.chance(),
                rare.ofMean());
    }

    private static Optional<RareOutcome> remote(PooledOutput output) {
        var remote = RemoteAllowance.of(output);
        return remote.weightiest()
                .filter(any -> output.kind() != Model.Kind.EVENT
                        && remote.ofMean()
                                > REMOTE_MATERIAL * Mean.fromReplicates(output).halfWidth())
                .map(value -> new RareOutcome(
                        OutputWarnings.remoteValue(output.name(), value.value(), output.evaluations()),
                        FEWEST_DRAWS / remote.chance(),
                        remote.ofMean()));
    }

    /** Returns how many evaluations it calls for in a run whose means may be off by some amount. */
    public double evaluationsWanted(double tolerance) {
        return ofMean > NEGLIGIBLE * tolerance ? evaluationsWanted : 0;
    }

    /** Looks among the rare values of the inputs of a model that could not be probed. */
    static Optional<RareOutcome> among(Findings findings, long points) {
        return findings.rareValues().stream()
                .filter(value -> value.chance() * points < FEWEST_DRAWS)
                .max(Comparator.comparingDouble(Findings.RareValue::chance))
                .map(value -> new RareOutcome(
                        OutputWarnings.rareValue(value, points),
                        FEWEST_DRAWS / value.chance(),
                        Double.POSITIVE_INFINITY));
    }
}
