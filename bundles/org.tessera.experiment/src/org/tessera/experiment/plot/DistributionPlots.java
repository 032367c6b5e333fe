package org.tessera.experiment.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tessera.core.result.Profile;
import org.tessera.experiment.plot.Axis.Scale;
import org.tessera.experiment.plot.Series.Style;

/** The plots of an output's distribution, and of an input's. */
public final class DistributionPlots {
    private DistributionPlots() {}

    /** Returns the histogram and the cumulative curve of an output under one method. */
    public static Plot ofOutput(Shown shown, int method) {
        Profile profile = shown.under(method).profile();
        List<Double> edges = profile.edges();
        if (edges.isEmpty()) {
            return Plot.empty("This result holds no distribution for " + shown.name()
                    + ". Only the first 250 outputs have one, and not under proposals that aim at a tail.");
        }
        var x = DoubleStream.builder();
        var y = DoubleStream.builder();
        for (int bin = 0; bin + 1 < edges.size(); bin++) {
            double share = profile.chanceBetween(edges.get(bin), edges.get(bin + 1));
            // A bin that holds a single value gets a narrow bar, which does not look like a range.
            double from = edges.get(bin);
            double to = edges.get(bin + 1);
            double inset = profile.chanceBetween(from, (from + to) / 2) == 0
                            && profile.chanceBetween(Math.nextUp((from + to) / 2), to) < 1e-7
                    ? 0.35 * (to - from)
                    : 0;
            x.add(from + inset).add(from + inset).add(to - inset).add(to - inset);
            y.add(0).add(share).add(share).add(0);
        }
        Series histogram = Series.of(
                "Histogram",
                Style.HISTOGRAM,
                shown.colour(method),
                x.build().toArray(),
                y.build().toArray());
        int[] knots = IntStream.range(0, 2 * profile.values().size()).toArray();
        Series curve = Series.of(
                "Cumulative",
                Style.CUMULATIVE,
                Series.NEUTRAL,
                Arrays.stream(knots)
                        .mapToDouble(i -> profile.values().get(i / 2))
                        .toArray(),
                Arrays.stream(knots)
                        .mapToDouble(i -> (i % 2 == 0 ? profile.below() : profile.atMost()).get(i / 2))
                        .toArray());
        double outside = 1 - profile.chanceBetween(edges.getFirst(), edges.getLast());
        return new Plot(
                Axis.over(
                        shown.name() + " (" + shown.methods().get(method).label() + ")",
                        Scale.LINEAR,
                        edges.stream().mapToDouble(edge -> edge)),
                fromZero("Share in bin", Scale.PERCENT, histogram),
                List.of(histogram, curve),
                outside > 0.002 ? chance(outside) + " lies beyond the histogram. Zoom out to follow the curve." : "",
                0);
    }

    /** Returns what a pair of markers reads. */
    public static String reading(Profile profile, Axis axis, double one, double other) {
        double low = Math.min(one, other);
        double high = Math.max(one, other);
        double step = (axis.max() - axis.min()) / 200;
        return "Less than " + axis.label(low, step) + ": " + chance(profile.chanceBelow(low)) + "     Less than "
                + axis.label(high, step) + ": " + chance(profile.chanceBelow(high)) + "     Between: "
                + chance(profile.chanceBetween(low, high));
    }

    private static String chance(double p) {
        return String.format(Locale.ROOT, p > 0 && p < 0.01 || p > 0.99 && p < 1 ? "%.2f%%" : "%.1f%%", 100 * p);
    }

    /** Returns an input's density, with its mean and its 5th and 95th percentiles. */
    public static Plot ofInput(String name, Shape shape) {
        int repeat = shape.discrete() ? 3 : 1;
        int[] points = IntStream.range(0, repeat * shape.values().length).toArray();
        // A spike for each value of a discrete one.
        Series density = Series.of(
                shape.discrete() ? "Probability" : "Density",
                shape.discrete() ? Style.LINE : Style.AREA,
                0,
                Arrays.stream(points)
                        .mapToDouble(i -> shape.values()[i / repeat])
                        .toArray(),
                Arrays.stream(points)
                        .mapToDouble(i -> shape.discrete() && i % 3 != 1 ? 0 : shape.densities()[i / repeat])
                        .toArray());
        Axis x = Axis.over(name, Scale.LINEAR, Arrays.stream(shape.values()));
        Axis y = fromZero(density.name(), Scale.LINEAR, density);
        var series = new ArrayList<>(List.of(density));
        var note = new StringJoiner("     ");
        List<String> names = List.of("5%", "Mean", "95%");
        double[] marks = {shape.low(), shape.mean(), shape.high()};
        for (int i = 0; i < marks.length; i++) {
            series.add(Series.of(
                    names.get(i), Style.DASHED, Series.NEUTRAL, new double[] {marks[i], marks[i]}, new double[] {
                        0, y.max()
                    }));
            note.add(names.get(i) + ": "
                    + (Double.isFinite(marks[i])
                            ? x.label(
                                    marks[i],
                                    Math.min(
                                            (x.max() - x.min()) / 500,
                                            marks[i] == 0
                                                    ? 1
                                                    : Math.max(Math.abs(marks[i]), 1e-9 * (x.max() - x.min())) / 100))
                            : "infinite"));
        }
        return new Plot(x, y, series, note.toString(), 0);
    }

    private static Axis fromZero(String title, Scale scale, Series series) {
        return new Axis(
                title, 0, 1.12 * Math.max(Arrays.stream(series.y()).max().orElse(1), Double.MIN_NORMAL), scale);
    }
}
