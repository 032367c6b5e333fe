package org.tessera.charts.model;

import java.util.ArrayList;
import java.util.List;

/**
 * What a chart shows.
 *
 * @param note a line under the chart; with no series, what to do to get one
 * @param strata the equal parts into which lines cut the unit square; 0 for an ordinary grid
 */
public record Plot(Axis x, Axis y, List<Series> series, String note, int strata) {
    /** The second y axis, of cumulative curves. */
    public static final Axis CHANCE = new Axis("Chance of less", 0, 1.02, Axis.Scale.PERCENT);

    public Plot {
        series = series.stream().filter(each -> each.x().length > 0).toList();
    }

    /** Returns a plot with nothing to show but advice. */
    public static Plot empty(String advice) {
        var none = new Axis("", 0, 1, Axis.Scale.LINEAR);
        return new Plot(none, none, List.of(), advice, 0);
    }

    /** Returns the axis against which a series' y values are drawn. */
    public Axis axisOf(Series one) {
        return one.style() == Series.Style.CUMULATIVE ? CHANCE : y;
    }

    /** Returns every point of every series as CSV. */
    public String csv() {
        var rows = new ArrayList<List<Object>>();
        rows.add(List.of("series", x.title(), y.title(), "relative weight"));
        for (Series one : series) {
            for (int i = 0; i < one.x().length; i++) {
                rows.add(List.of(one.name(), one.x()[i], one.y()[i], strata == 0 ? "" : one.sizes()[i]));
            }
        }
        return Cells.join(
                rows.stream().map(row -> row.subList(0, strata == 0 ? 3 : 4)).toList(), ',', '.');
    }
}
