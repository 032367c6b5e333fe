package org.tessera.core.internal.evaluate;

import org.tessera.core.internal.summary.WeightSummary;
import org.tessera.core.sampling.Supply;

/** Weighted points of the open unit cube, at which an {@link Evaluator} runs a model. */
public interface PointSet {
    /** Returns equally weighted points, from a column for each dimension. They cannot serve draws on demand. */
    static PointSet of(int size, double[][] columns) {
        return new PointSet() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public double[] column(int dimension) {
                return columns[dimension];
            }
        };
    }

    int size();

    /** Returns every point's coordinate in one of the {@link ScenarioSet}'s dimensions. */
    double[] column(int dimension);

    /** Returns weights that sum to 1, or an empty array if they are equal. */
    default double[] weights() {
        return new double[0];
    }

    default WeightSummary weightSummary() {
        return WeightSummary.of(weights(), size(), false);
    }

    /** Returns each point's uniforms for the inputs that a simulation draws on demand. */
    default Supply supply() {
        throw new IllegalStateException("these points have no draws on demand");
    }
}
