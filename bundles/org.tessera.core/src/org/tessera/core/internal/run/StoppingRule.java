package org.tessera.core.internal.run;

import java.util.List;
import org.tessera.core.internal.warning.MethodResults;
import org.tessera.core.internal.warning.RunWarnings;
import org.tessera.core.internal.warning.RunWarnings.Shortfall;
import org.tessera.core.result.MethodResult;
import org.tessera.core.result.OutputResult;
import org.tessera.core.run.Plan;
import org.tessera.core.run.Precision;

/**
 * Decides how many replicates a precision needs. Stopping the moment that it is met would favour runs whose spread
 * happens to be low, and cost coverage. So the rule looks only a few times, and each time aims well past what the
 * spread so far calls for.
 */
public record StoppingRule(Precision precision) {
    private static final double OVERSHOOT = 1.25;

    /** A spread from few replicates is too rough to plan far ahead on. */
    private static final int MOST_GROWTH = 16;

    /** Returns how many replicates a plan's run may come to have. */
    public static int mostReplicates(Plan plan) {
        return plan.precision().isPresent() ? Plan.MAX_REPLICATES : plan.replicates();
    }

    /** Returns the half-width that the precision allows an output's mean. */
    double tolerance(OutputResult output) {
        return precision.share() * Math.abs(output.mean().estimate());
    }

    /** Returns how many times too wide an interval is; NaN if there is none. */
    private double excess(OutputResult output) {
        double halfWidth = (output.mean().high() - output.mean().low()) / 2;
        return halfWidth == 0 ? 0 : halfWidth / tolerance(output);
    }

    /**
     * Returns the replicates at which to look again, or as many as there are if that is enough.
     *
     * @param evaluationsWanted how many it would take to draw the inputs' rare values often enough
     */
    int goal(List<MethodResult> results, double evaluationsWanted) {
        int done = results.getFirst().replicates();
        double worst = results.stream()
                .flatMap(result -> result.outputs().stream())
                .mapToDouble(this::excess)
                .filter(excess -> !Double.isNaN(excess))
                .max()
                .orElse(0);
        double growth =
                Math.max(worst * worst, evaluationsWanted / results.getFirst().size() / done);
        return growth <= 1
                ? done
                : (int) Math.min(Plan.MAX_REPLICATES, Math.ceil(done * Math.min(MOST_GROWTH, OVERSHOOT * growth)));
    }

    /** Returns finished results, with a warning in each that falls short of the precision. */
    List<MethodResult> withShortfalls(List<MethodResult> results, boolean outOfTime) {
        return results.stream().map(result -> withShortfall(result, outOfTime)).toList();
    }

    private MethodResult withShortfall(MethodResult result, boolean outOfTime) {
        List<String> loose = result.outputs().stream()
                .filter(output -> !(excess(output) <= 1))
                .map(OutputResult::name)
                .toList();
        if (loose.isEmpty()) {
            return result;
        }
        Shortfall why = outOfTime
                ? Shortfall.OUT_OF_TIME
                : result.replicates() == Plan.MAX_REPLICATES ? Shortfall.MOST_REPLICATES : Shortfall.NO_INTERVAL;
        return MethodResults.withWarning(
                result, RunWarnings.precisionNotReached(precision.share(), precision.seconds(), loose, why));
    }
}
