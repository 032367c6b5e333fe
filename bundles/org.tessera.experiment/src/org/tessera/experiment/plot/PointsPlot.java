package org.tessera.experiment.plot;

import java.util.Arrays;
import java.util.List;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Numerals;
import org.tessera.core.run.RunException;
import org.tessera.experiment.Experiment;
import org.tessera.experiment.plot.Axis.Scale;

/** The plot of two coordinates of a design. */
public final class PointsPlot {
    /** More lines than this would hide the points. */
    private static final int MOST_STRATA = 64;

    private PointsPlot() {}

    /** Returns the first replicate of an experiment's first method. */
    public static Plot of(Experiment experiment, int colour, int first, int second) {
        Projection points;
        try {
            points = Projection.of(experiment, first, second);
        } catch (ArgumentException | RunException e) {
            return Plot.empty(String.valueOf(e.getMessage()));
        }
        List<String> names = Projection.dimensions(experiment);
        int strata = points.strata();
        String note = (points.x().length < points.size() ? Numerals.grouped(points.x().length) + " of " : "")
                + Numerals.grouped(points.size()) + " points"
                + (strata == 1
                        ? ", no strata"
                        : ", " + Numerals.grouped(strata) + " strata on each axis"
                                + (strata > MOST_STRATA ? " (too fine to draw)" : ""))
                + (Arrays.stream(points.weights()).anyMatch(weight -> weight != 1) ? "; area shows weight." : ".");
        var dots = new Series(
                experiment.plans().getFirst().method(),
                Series.Style.DOTS,
                colour,
                points.x(),
                points.y(),
                points.weights());
        return new Plot(
                new Axis("Percentile of " + names.get(first), 0, 1, Scale.PERCENT),
                new Axis("Percentile of " + names.get(second), 0, 1, Scale.PERCENT),
                List.of(dots),
                note,
                strata > MOST_STRATA ? 1 : strata);
    }
}
