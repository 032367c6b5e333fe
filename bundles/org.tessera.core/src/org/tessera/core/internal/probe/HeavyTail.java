package org.tessera.core.internal.probe;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.tessera.core.internal.Wire;
import org.tessera.core.internal.probe.CubeModel.Coordinate;

/**
 * A tail of an output that is too heavy for a variance: toward one end of one input's range, at a chance t from that
 * end, the output grows like {@code scale} × t^(-1 / {@code index}). A run may see nothing of it, as when the output
 * divides by an input that can only just reach 0.
 *
 * @param end which end of which input, as in "the lower end of Ks"
 * @param scale negative in the output's lower tail
 */
public record HeavyTail(String end, double index, double scale) {
    /** The chances at which each end is tried are 2^-26, 2^-33, 2^-40 and 2^-47. */
    private static final int FIRST_BITS = 26;

    private static final int BITS_APART = 7;
    private static final int DEPTHS = 4;

    /** The variance is infinite at an index of 2 or less. The rest allows for rounding. */
    private static final double LIMIT = 2.02;

    private static final int MOST_INPUTS = 256;

    private record Axis(Coordinate input, boolean upper, double[] start) {}

    /**
     * Returns each output's heaviest tail, if it has one.
     *
     * @param starts the points from which each input in turn is moved to its ends
     */
    static List<Optional<HeavyTail>> find(CubeModel model, List<double[]> starts, int outputs) {
        var axes = new ArrayList<Axis>();
        for (Coordinate input : Batches.thinned(model.coordinates(), MOST_INPUTS)) {
            for (double[] start : starts) {
                axes.add(new Axis(input, false, start));
                axes.add(new Axis(input, true, start));
            }
        }
        var heaviest = new ArrayList<Optional<HeavyTail>>(Collections.nCopies(outputs, Optional.empty()));
        for (List<Axis> batch : Batches.of(axes, CubeModel.BATCH / DEPTHS)) {
            double[][] values = model.values(points(batch)).outputs();
            for (int k = 0; k < outputs; k++) {
                for (int a = 0; a < batch.size(); a++) {
                    Optional<HeavyTail> found = fit(batch.get(a), values[k], a * DEPTHS);
                    if (found.isPresent()
                            && heaviest.get(k)
                                    .filter(known -> known.outweighs(found.get()))
                                    .isEmpty()) {
                        heaviest.set(k, found);
                    }
                }
            }
        }
        return heaviest;
    }

    private static double chance(int depth) {
        return Math.scalb(1.0, -FIRST_BITS - depth * BITS_APART);
    }

    private static List<double[]> points(List<Axis> axes) {
        var points = new ArrayList<double[]>();
        for (Axis axis : axes) {
            for (int depth = 0; depth < DEPTHS; depth++) {
                double[] point = axis.start.clone();
                point[axis.input.place()] = axis.upper ? 1 - chance(depth) : chance(depth);
                points.add(point);
            }
        }
        return points;
    }

    /** A power law's rises grow by one factor. A jump or rounding makes two factors that disagree. */
    private static Optional<HeavyTail> fit(Axis axis, double[] values, int at) {
        double last = values[at + 3] - values[at + 2];
        double middle = values[at + 2] - values[at + 1];
        double growth = last / middle;
        if (!(growth > 1)) {
            return Optional.empty();
        }
        double index = BITS_APART * Math.log(2) / Math.log(growth);
        double before = BITS_APART * Math.log(2) / Math.log(middle / (values[at + 1] - values[at]));
        if (!(index <= LIMIT && Math.abs(before - index) < 0.2 * index)) {
            return Optional.empty();
        }
        return Optional.of(new HeavyTail(
                (axis.upper ? "the upper end of " : "the lower end of ") + axis.input.label(),
                index,
                last / (1 - 1 / growth) * Math.pow(chance(DEPTHS - 1), 1 / index)));
    }

    private boolean outweighs(HeavyTail other) {
        return Math.abs(at(chance(0))) >= Math.abs(other.at(chance(0)));
    }

    private double at(double chance) {
        return scale * Math.pow(chance, -1 / index);
    }

    /** Tells whether the output has a mean. */
    public boolean hasMean() {
        return index > LIMIT / 2;
    }

    /** Returns what the tail beyond some chance adds to the mean, more than if it were level from there. */
    public double meanBeyond(double chance) {
        return chance * at(chance) / (index - 1);
    }

    void write(DataOutput out) throws IOException {
        Wire.write(out, end);
        out.writeDouble(index);
        out.writeDouble(scale);
    }

    static HeavyTail read(DataInput in) throws IOException {
        return new HeavyTail(Wire.text(in), in.readDouble(), in.readDouble());
    }
}
