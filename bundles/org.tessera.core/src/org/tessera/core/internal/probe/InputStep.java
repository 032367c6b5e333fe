package org.tessera.core.internal.probe;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tessera.core.call.Numerals;
import org.tessera.core.distribution.Distribution;
import org.tessera.core.distribution.Inversion;
import org.tessera.core.internal.Rounded;
import org.tessera.core.internal.probe.CubeModel.Coordinate;

/**
 * A place where an input's quantile function jumps or leaves an atom.
 *
 * @param below a uniform just before it
 * @param above one just after it
 */
record InputStep(double below, double above) {
    /** The unit interval is searched in this many even cells, and in ever smaller ones toward its ends. */
    private static final int CELLS = 64;

    private static final int HALVINGS = 12;

    /** Halving leaves 2^-12 of a cell's rise if that is smooth. It is a step if this much is left. */
    private static final double STEEP = 1.0 / 64;

    /** Tables invert down to 2^-21. Beyond that only the rare values of discrete inputs are worth the time. */
    private static final int TABLE_BITS = 20;

    private static final int RARE_BITS = 40;

    /** A discrete input with more values than this has only the largest step in each cell tried. */
    private static final int MOST_VALUES = 512;

    /** The steps that were found of one input, and whether it has no others that a run is likely to meet. */
    record Found(List<InputStep> steps, boolean complete) {}

    /** Returns the steps of what is drawn for an input. */
    static Found of(Coordinate input) {
        Distribution drawn = input.drawn();
        Inversion inversion = input.inversion();
        double[] grid = grid(drawn.continuous());
        double[] values = new double[grid.length];
        inversion.invert(grid, 0, values, grid.length);
        double negligible = 1e-9 * (inversion.invert(0.99) - inversion.invert(0.01));
        var steps = new ArrayList<InputStep>();
        for (int i = 1; i < grid.length; i++) {
            double rise = values[i] - values[i - 1];
            if (rise > negligible) {
                InputStep steepest = new InputStep(grid[i - 1], grid[i]).steepest(inversion);
                if (steepest.rise(inversion) >= STEEP * rise) {
                    steps.add(steepest);
                }
            }
        }
        for (int i = 1; i < grid.length && !drawn.continuous() && !drawn.discrete(); i++) {
            if (values[i] == values[i - 1] && (i == 1 || values[i] != values[i - 2])) {
                addAt(drawn.cdf(Math.nextDown(values[i])), steps);
                addAt(drawn.cdf(values[i]), steps);
            }
        }
        if (drawn != input.own() && drawn.continuous()) {
            // The likelihood ratio drops to 0 where the proposal leaves the input's range.
            addAt(drawn.cdf(input.own().quantile(0)), steps);
            addAt(drawn.cdf(input.own().quantile(1)), steps);
        }
        return new Found(steps, !drawn.discrete() || addEveryValue(drawn, inversion, steps));
    }

    /** Adds the step after each value of a discrete input. Returns false, and adds none, if there are too many. */
    private static boolean addEveryValue(Distribution drawn, Inversion inversion, List<InputStep> steps) {
        double edge = Math.scalb(1.0, -TABLE_BITS);
        var ends = new ArrayList<Double>();
        double u = drawn.cdf(inversion.invert(edge));
        while (u < 1 - edge && ends.size() <= MOST_VALUES) {
            ends.add(u);
            u = drawn.cdf(inversion.invert(u + Math.scalb(Math.min(u, 1 - u), -HALVINGS)));
        }
        if (ends.size() > MOST_VALUES) {
            return false;
        }
        ends.forEach(end -> addAt(end, steps));
        return true;
    }

    private static double[] grid(boolean continuous) {
        double[] tail = IntStream.rangeClosed(7, continuous ? TABLE_BITS : RARE_BITS)
                .filter(bits -> bits <= TABLE_BITS || bits % 4 == 0)
                .mapToDouble(bits -> Math.scalb(1.0, -bits))
                .toArray();
        return DoubleStream.concat(
                        IntStream.range(1, CELLS).mapToDouble(i -> (double) i / CELLS),
                        DoubleStream.of(tail).flatMap(u -> DoubleStream.of(u, 1 - u)))
                .sorted()
                .toArray();
    }

    private static void addAt(double u, List<InputStep> steps) {
        double chance = Math.min(u, 1 - u);
        double margin = Math.scalb(chance, -HALVINGS);
        if (chance >= Math.scalb(1.0, -RARE_BITS)
                && steps.stream().noneMatch(step -> step.below - margin <= u && u <= step.above + margin)) {
            steps.add(new InputStep(u - margin, u + margin));
        }
    }

    /** Halves the span again and again, and keeps the half that rises more. */
    private InputStep steepest(Inversion inversion) {
        double low = below;
        double high = above;
        double atLow = inversion.invert(low);
        double atHigh = inversion.invert(high);
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            double atMiddle = inversion.invert(middle);
            if (atMiddle - atLow > atHigh - atMiddle) {
                high = middle;
                atHigh = atMiddle;
            } else {
                low = middle;
                atLow = atMiddle;
            }
        }
        return new InputStep(low, high);
    }

    private double rise(Inversion inversion) {
        return inversion.invert(above) - inversion.invert(below);
    }

    /** Tells whether its rarer side is the upper one. */
    boolean upper() {
        return below >= 0.5;
    }

    /** Returns the chance of its rarer side. */
    double chance() {
        return upper() ? 1 - above : below;
    }

    /** Returns the uniform next to it on its commoner side. */
    double near() {
        return upper() ? below : above;
    }

    /** Returns the uniform on its rarer side that has some share of that side beyond it. */
    double beyond(double share) {
        return upper() ? Math.min(1 - share * chance(), Math.nextDown(1.0)) : share * chance();
    }

    /** Returns how far an input's value typically moves in crossing to the rarer side. */
    double typicalMove(Inversion inversion) {
        return Math.abs(inversion.invert(beyond(0.5)) - inversion.invert(near()));
    }

    /** Describes its rarer side, as in "hit is 1" or "loss is above 0". */
    String describe(Coordinate input) {
        double first = input.inversion().invert(beyond(1));
        return input.label() + " is "
                + (first == input.drawn().quantile(upper() ? 1 : 0)
                        ? Numerals.plain(first)
                        : (upper() ? "above " : "below ")
                                + Rounded.text(input.inversion().invert(near()), 6));
    }
}
