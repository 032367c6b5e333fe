package org.tessera.core.run;

import java.util.List;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Numerals;
import org.tessera.core.result.MethodResult;
import org.tessera.core.result.OutputResult;

/**
 * A rule that adds replicates until the half-width of every mean is at most a share of it.
 *
 * <p>Stopping the moment that holds would favour runs whose spread happens to be low, and cost coverage. So the rule
 * looks only a few times, and each time aims well past what the spread so far calls for.
 *
 * @param seconds after which it gives up
 */
public record Precision(double share, double seconds) {
    private static final double OVERSHOOT = 1.25;

    /** A spread from few replicates is too rough to plan far ahead on. */
    private static final int MOST_GROWTH = 16;

    private static final int MOST_NAMED = 5;

    public Precision {
        if (!(share > 0 && share < 1)) {
            throw new ArgumentException("precision must lie strictly between 0 and 1; for 0.1% write 0.001");
        }
        if (!(seconds > 0)) {
            throw new ArgumentException("max_seconds must be above 0");
        }
    }

    /** Returns how many times too wide an interval is; NaN if there is none. */
    private double excess(OutputResult output) {
        double halfWidth = (output.mean().high() - output.mean().low()) / 2;
        return halfWidth == 0 ? 0 : halfWidth / (share * Math.abs(output.mean().estimate()));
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

    /** Returns finished results, with a warning in each that falls short. */
    List<MethodResult> judged(List<MethodResult> results, boolean outOfTime) {
        return results.stream()
                .map(result -> {
                    List<String> loose = result.outputs().stream()
                            .filter(output -> !(excess(output) <= 1))
                            .map(OutputResult::name)
                            .toList();
                    return loose.isEmpty()
                            ? result
                            : result.withWarning("The precision of " + Numerals.plain(share) + " was not reached for "
                                    + String.join(", ", loose.subList(0, Math.min(MOST_NAMED, loose.size())))
                                    + (loose.size() > MOST_NAMED ? " and others" : "")
                                    + (outOfTime
                                            ? " in " + Numerals.plain(seconds)
                                                    + " s. Raise max_seconds or the size, "
                                                    + "or ask for less; a mean near 0 can never reach it."
                                            : result.replicates() == Plan.MAX_REPLICATES
                                                    ? " in the most replicates that a run may have."
                                                    : ", for want of an interval to judge it by."));
                })
                .toList();
    }
}
