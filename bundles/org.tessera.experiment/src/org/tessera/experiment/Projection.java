package org.tessera.experiment;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.model.Input;
import org.tessera.core.run.Plan;
import org.tessera.core.sampling.Design;

/**
 * Two coordinates of the points of a plan's first replicate.
 *
 * @param weights each relative to an equal share
 * @param strata the equal parts into which the method cuts each axis
 * @param size the points in the replicate, of which these are an even selection if there are many
 */
public record Projection(double[] x, double[] y, double[] weights, int strata, int size) {
    private static final int MOST_POINTS = 4096;
    private static final double MOST_COORDINATES = 2e7;

    /**
     * Draws a replicate of an experiment's first plan and keeps two of its dimensions.
     *
     * @throws ArgumentException if that would take too much memory
     */
    public static Projection of(Experiment experiment, int first, int second) {
        Plan plan = experiment.plans().getFirst();
        Design design = plan.design();
        int size = design.size();
        int dimensions = Input.dimensions(experiment.model().inputs()).size();
        if ((double) size * dimensions > MOST_COORDINATES) {
            throw new ArgumentException("This design has too many points to draw. Choose a smaller size.");
        }
        double[][] columns = new double[dimensions][size];
        double[] weights = new double[design.weighted() ? size : 0];
        design.draw(plan.stream(0), columns, weights);
        // An odd step, because every second Sobol point lies in the same half.
        int step = size <= MOST_POINTS ? 1 : size / MOST_POINTS + 1 | 1;
        int[] rows = IntStream.iterate(0, row -> row < size, row -> row + step).toArray();
        return new Projection(
                Arrays.stream(rows).mapToDouble(row -> columns[first][row]).toArray(),
                Arrays.stream(rows).mapToDouble(row -> columns[second][row]).toArray(),
                Arrays.stream(rows)
                        .mapToDouble(row -> design.weighted() ? weights[row] * size : 1)
                        .toArray(),
                design.strata(plan.stream(0)),
                size);
    }
}
