package org.tessera.presentation.internal.plot;

import java.util.ArrayList;
import java.util.List;
import org.tessera.presentation.internal.table.DelimitedText;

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

    /** Returns a table for each series, as CSV: a row for each bin, dot, point, bar or interval. */
    public String csv() {
        var rows = new ArrayList<List<Object>>();
        for (Series one : series) {
            List<Object> titles = titles(one);
            if (!rows.contains(titles)) {
                rows.add(titles);
            }
            int step = switch (one.style()) {
                case HISTOGRAM -> 4;
                case CUMULATIVE -> 2;
                case BAR, INTERVAL -> one.x().length;
                default -> 1;
            };
            for (int i = 0; i < one.x().length; i += step) {
                if (!row(one, i).equals(rows.getLast())) {
                    rows.add(row(one, i));
                }
            }
        }
        return DelimitedText.join(rows, ',', '.');
    }

    private List<Object> titles(Series one) {
        String height = axisOf(one).title();
        return switch (one.style()) {
            case HISTOGRAM -> List.of("Series", "From", "To", height);
            case CUMULATIVE -> List.of("Series", x.title(), height, "Chance of this or less");
            case DOTS -> List.of("Series", x.title(), height, "Relative weight");
            case BAR -> List.of("Series", x.title());
            case INTERVAL -> List.of("Series", x.title(), "Low", "High");
            default -> List.of("Series", x.title(), height);
        };
    }

    private static List<Object> row(Series one, int i) {
        double[] xs = one.x();
        return switch (one.style()) {
            case HISTOGRAM -> List.of(one.name(), xs[i], xs[i + 2], one.y()[i + 1]);
            case CUMULATIVE -> List.of(one.name(), xs[i], one.y()[i], one.y()[i + 1]);
            case DOTS -> List.of(one.name(), xs[i], one.y()[i], one.sizes()[i]);
            case BAR -> List.of(one.name(), xs[xs.length - 1]);
            case INTERVAL ->
                xs.length == 3 ? List.of(one.name(), xs[1], xs[0], xs[2]) : List.of(one.name(), xs[0], "", "");
            default -> List.of(one.name(), xs[i], one.y()[i]);
        };
    }
}
