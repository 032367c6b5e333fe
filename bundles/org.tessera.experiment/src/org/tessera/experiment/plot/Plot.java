package org.tessera.experiment.plot;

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

    /** Returns a table for each series, as CSV: a row for each bin, dot or point. */
    public String csv() {
        var rows = new ArrayList<List<Object>>();
        for (Series one : series) {
            String height = axisOf(one).title();
            boolean bars = one.style() == Series.Style.HISTOGRAM;
            boolean dots = one.style() == Series.Style.DOTS;
            List<Object> titles = bars
                    ? List.of("Series", "From", "To", height)
                    : dots
                            ? List.of("Series", x.title(), height, "Relative weight")
                            : y.scale() == Axis.Scale.ROWS
                                    ? List.of("Series", x.title())
                                    : List.of("Series", x.title(), height);
            if (!rows.contains(titles)) {
                rows.add(titles);
            }
            // A bar's first point is only the axis.
            for (int i = one.style() == Series.Style.BAR ? 1 : 0; i < one.x().length; i += bars ? 4 : 1) {
                List<Object> row = bars
                        ? List.of(one.name(), one.x()[i], one.x()[i + 2], one.y()[i + 1])
                        : List.of(one.name(), one.x()[i], one.y()[i], dots ? one.sizes()[i] : "");
                if (!row.subList(0, titles.size()).equals(rows.getLast())) {
                    rows.add(row.subList(0, titles.size()));
                }
            }
        }
        return Cells.join(rows, ',', '.');
    }
}
