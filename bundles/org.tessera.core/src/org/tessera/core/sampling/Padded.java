package org.tessera.core.sampling;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.tessera.core.random.RandomStream;

/** Gives the first draws of a run the next columns of a sequence, the inputs taking turns, and the rest lhs. */
final class Padded implements Supply {
    /** Past this many dimensions, a sequence is no better than a Latin hypercube. */
    static final int MOST_DIMENSIONS = 1000;

    /** Columns must be stored whole. This many coordinates take 32 MB. */
    private static final int MOST_STORED = 1 << 22;

    private final ColumnDesign design;
    private final RandomStream replicate;
    private final List<String> inputs;
    private final Supply rest;
    private final double[][] columns;

    Padded(ColumnDesign design, RandomStream replicate, List<String> inputs) {
        this.design = design;
        this.replicate = replicate;
        this.inputs = List.copyOf(inputs);
        rest = LatinHypercube.across(replicate.substream(0), design.size());
        columns =
                new double[Math.clamp(MOST_DIMENSIONS - design.dimensions().size(), 0, MOST_STORED / design.size())][0];
    }

    @Override
    public DoubleSupplier uniforms(String input, int run) {
        DoubleSupplier later = rest.uniforms(input, run);
        return new DoubleSupplier() {
            private int next = inputs.indexOf(input);

            @Override
            public double getAsDouble() {
                if (next >= columns.length) {
                    return later.getAsDouble();
                }
                double uniform = column(input, next)[run];
                next += inputs.size();
                return uniform;
            }
        };
    }

    private double[] column(String input, int place) {
        if (columns[place].length == 0) {
            columns[place] = new double[design.size()];
            design.drawColumn(
                    replicate,
                    design.dimensions().size() + place,
                    new Dimension(input, place / inputs.size()).stream(replicate),
                    columns[place]);
        }
        return columns[place];
    }
}
