package org.tessera.core.run;

import java.util.Arrays;
import java.util.List;
import org.tessera.core.internal.estimate.Range;
import org.tessera.core.internal.estimate.Weights;
import org.tessera.core.internal.work.Sharing;
import org.tessera.core.random.RandomStream;
import org.tessera.core.sampling.Design;
import org.tessera.core.sampling.Supply;

/** One thread's current replicate of a design. */
final class Points implements Cube {
    private final Design design;
    private final List<String> drawn;
    private final int dimensions;
    private final double[] weights;
    private Supply supply = Supply.independent(RandomStream.of(0));
    private RandomStream stream = RandomStream.of(0);

    /** Empty before the first draw, and while they are passed on. */
    private double[][] columns = {};

    /** Most designs have the same weights in every replicate. */
    private double[] checkedWeights = {};

    private Weights unevenness;

    Points(Study study, Design design) {
        this(design, study.dimensions(), study.drawn());
    }

    Points(Design design, int dimensions, List<String> drawn) {
        this.design = design;
        this.drawn = drawn;
        this.dimensions = dimensions;
        weights = new double[design.weighted() ? design.size() : 0];
        unevenness = Weights.of(checkedWeights, design.size(), false);
    }

    @Override
    public Design design() {
        return design;
    }

    @Override
    public double[] column(int place) {
        if (columns.length == 0) {
            // Only the message about an undefined output asks for points that were passed on.
            draw(stream);
        }
        return columns[place];
    }

    @Override
    public double[] weights() {
        return weights;
    }

    @Override
    public Weights unevenness() {
        return unevenness;
    }

    @Override
    public Supply supply() {
        return supply;
    }

    void draw(RandomStream replicate) {
        draw(replicate, Sharing.ALONE);
    }

    /** Draws a replicate. A method from elsewhere that breaks its contract must not turn into a wrong number. */
    void draw(RandomStream replicate, Sharing sharing) {
        stream = replicate;
        if (columns.length < dimensions) {
            columns = new double[dimensions][];
            sharing.each(dimensions, j -> columns[j] = new double[design.size()]);
        }
        if (design instanceof Sharing.Columns separate) {
            separate.draw(replicate, columns, weights, sharing);
        } else {
            design.draw(replicate, columns, weights);
        }
        if (!drawn.isEmpty()) {
            supply = design.supply(replicate, drawn).orElseThrow();
        }
        if (!Arrays.equals(weights, checkedWeights)) {
            checkWeights();
        }
        sharing.each(columns.length, j -> checkCoordinates(Range.of(columns[j])));
    }

    /** Takes over the columns of a replicate that another thread has evaluated. */
    void adopt(double[][] spare) {
        columns = spare;
    }

    /** Gives up the columns. */
    double[][] release() {
        double[][] released = columns;
        columns = new double[0][];
        return released;
    }

    private static void checkCoordinates(Range range) {
        checkCoordinate(range.min());
        checkCoordinate(range.max());
    }

    static void checkCoordinate(double coordinate) {
        if (!(coordinate > 0 && coordinate < 1)) {
            throw new IllegalArgumentException("the coordinate " + coordinate + " is not strictly between 0 and 1");
        }
    }

    private void checkWeights() {
        double sum = weights.length == 0 ? 1 : 0;
        for (double weight : weights) {
            sum += weight < 0 ? Double.NaN : weight;
        }
        if (!(Math.abs(sum - 1) < 1e-7)) {
            throw new IllegalArgumentException("the weights are negative or do not sum to 1");
        }
        checkedWeights = weights.clone();
        unevenness = Weights.of(weights, design.size(), false);
    }
}
