package org.tessera.presentation.internal.plot;

import java.util.Arrays;
import java.util.List;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Numerals;
import org.tessera.core.model.Model;
import org.tessera.core.model.Scenario;
import org.tessera.core.run.Plan;
import org.tessera.core.run.RunException;
import org.tessera.presentation.internal.plot.Axis.Scale;

/** The plot of two coordinates of a design. */
public final class PointsPlot {
    /** More lines than this would hide the points. */
    private static final int MOST_STRATA = 64;

    private PointsPlot() {}

    /** Returns two dimensions of a plan's first replicate. */
    public static Plot of(Model model, List<Scenario> scenarios, Plan plan, int colour, int first, int second) {
        Projection points;
        try {
            points = Projection.of(model, scenarios, plan, first, second);
        } catch (ArgumentException | RunException e) {
            return Plot.empty(String.valueOf(e.getMessage()));
        }
        List<String> names = Projection.dimensions(model);
        int strata = points.strata();
        String note = (points.x().length < points.size() ? Numerals.grouped(points.x().length) + " of " : "")
                + Numerals.grouped(points.size()) + " points"
                + (strata == 1
                        ? ", no strata"
                        : ", " + Numerals.grouped(strata) + " strata on each axis"
                                + (strata > MOST_STRATA ? " (too fine to draw)" : ""))
                + (Arrays.stream(points.weights()).anyMatch(weight -> weight != 1) ? "; area shows weight." : ".");
        var dots = new Series(plan.method(), Series.Style.DOTS, colour, points.x(), points.y(), points.weights());
        return new Plot(
                new Axis("Percentile of " + names.get(first), 0, 1, Scale.PERCENT),
                new Axis("Percentile of " + names.get(second), 0, 1, Scale.PERCENT),
                List.of(dots),
                note,
                strata > MOST_STRATA ? 1 : strata);
    }
}
