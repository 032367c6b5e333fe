package org.tessera.presentation.internal.plot;

import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tessera.presentation.internal.wording.Html;

/** Draws a plot with linear axes as an SVG element, which the report's style sheet colours. */
public final class Svg {
    private static final int WIDTH = 420;
    private static final int ROW = 38;
    private static final int TOP = 10;
    private static final int BOTTOM = 42;
    private static final int SIDE = 42;

    private final Plot plot;
    private final boolean rows;
    private final int height;
    private final int side;
    private final StringBuilder svg = new StringBuilder();

    private Svg(Plot plot) {
        this.plot = plot;
        rows = plot.y().scale() == Axis.Scale.ROWS;
        height = rows ? TOP + BOTTOM + (int) (ROW * (plot.y().max() - plot.y().min())) : 250;
        side = rows ? SIDE / 2 : SIDE;
    }

    public static String of(Plot plot, String description) {
        var drawing = new Svg(plot);
        drawing.axes();
        plot.series().forEach(drawing::series);
        return String.format(
                Locale.ROOT,
                "<svg viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"%s\">%n%s</svg>%n",
                WIDTH,
                drawing.height,
                Html.escape(description),
                drawing.svg);
    }

    /** Clamped, since a curve goes on past the histogram. */
    private static double share(Axis axis, double value) {
        return Math.clamp((value - axis.min()) / (axis.max() - axis.min()), 0.0, 1.0);
    }

    private double x(double value) {
        return side + share(plot.x(), value) * (WIDTH - 2 * side);
    }

    private double y(Axis axis, double value) {
        return height - BOTTOM - share(axis, value) * (height - TOP - BOTTOM);
    }

    private void add(String pattern, Object... values) {
        svg.append(String.format(Locale.ROOT, pattern, values)).append('\n');
    }

    private void text(double x, double y, String anchor, String words) {
        add("<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>", x, y, anchor, Html.escape(words));
    }

    /** Passes round values along an axis, at most about some count of them, with their labels. */
    private static void ticks(Axis axis, double count, BiConsumer<Double, String> tick) {
        double rough = (axis.max() - axis.min()) / count;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : rough > power ? 2 : 1);
        DoubleStream.iterate(Math.ceil(axis.min() / step), n -> n * step <= axis.max(), n -> n + 1)
                .limit(12)
                .forEach(n -> tick.accept(n * step, axis.label(n * step, step)));
    }

    private void axes() {
        int labelLength = plot.x()
                .label(plot.x().max(), (plot.x().max() - plot.x().min()) / 10)
                .length();
        ticks(plot.x(), Math.clamp(42.0 / (labelLength + 1), 2.5, 8), (value, label) -> {
            add("<path class=\"grid\" d=\"M%.1f %dV%d\"/>", x(value), TOP, height - BOTTOM);
            text(
                    Math.clamp(
                            x(value),
                            Math.min(3.6 * label.length(), WIDTH / 2.0),
                            Math.max(WIDTH - 3.6 * label.length(), WIDTH / 2.0)),
                    height - BOTTOM + 16,
                    "middle",
                    label);
        });
        add("<path class=\"axis\" d=\"M%d %dH%d\"/>", side, height - BOTTOM, WIDTH - side);
        text(WIDTH / 2.0, height - 6, "middle", plot.x().title());
        if (!rows) {
            ticks(plot.y(), 6, (value, label) -> text(side - 5, y(plot.y(), value) + 4, "end", label));
            ticks(Plot.CHANCE, 6, (value, label) -> text(WIDTH - side + 5, y(Plot.CHANCE, value) + 4, "start", label));
        }
    }

    private void series(Series series) {
        String colour = series.colour() == Series.NEUTRAL ? "ink" : "c" + series.colour();
        int last = series.x().length - 1;
        if (rows) {
            double y = y(plot.y(), series.y()[0]);
            add(
                    "<path class=\"line %s\" d=\"M%.1f %.1fv10m0 -5H%.1fm0 -5v10\"/>",
                    colour, x(series.x()[0]), y - 5, x(series.x()[last]));
            add("<circle class=\"%s\" cx=\"%.1f\" cy=\"%.1f\" r=\"3.5\"/>", colour, x(series.x()[last / 2]), y);
            text(side, y - 10, "start", series.name());
            return;
        }
        add(
                "<polyline class=\"%s %s\" points=\"%s\"/>",
                series.style().filled() ? "area" : "line",
                colour,
                IntStream.rangeClosed(0, last)
                        .filter(i -> series.x()[i] >= plot.x().min()
                                && series.x()[i] <= plot.x().max())
                        .mapToObj(i -> String.format(
                                Locale.ROOT, "%.1f,%.1f", x(series.x()[i]), y(plot.axisOf(series), series.y()[i])))
                        .collect(Collectors.joining(" ")));
    }
}
