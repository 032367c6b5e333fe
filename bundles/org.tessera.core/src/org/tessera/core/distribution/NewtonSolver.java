package org.tessera.core.distribution;

import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * Newton's method for a few equations, with steps that are halved until they help.
 *
 * @param function the error in each equation, or infinities at a point that is not allowed
 * @param damping Levenberg's, which keeps a step from running along a direction that the equations leave free
 */
record NewtonSolver(UnaryOperator<RealVector> function, double damping) {
    private static final double STEP = 1e-6;
    private static final int MOST_HALVINGS = 30;

    /** Returns the point where the search ends, which need not be a root. */
    RealVector solve(RealVector start, int iterations) {
        RealVector at = start;
        RealVector errors = function.apply(at);
        for (int i = 0; i < iterations && errors.getNorm() > 1e-14 && !errors.isInfinite(); i++) {
            RealVector step = step(at, errors);
            RealVector next = function.apply(at.subtract(step));
            for (int halvings = 1; !(next.getNorm() < errors.getNorm()); halvings++) {
                if (halvings == MOST_HALVINGS) {
                    return at;
                }
                next = function.apply(at.subtract(step.mapDivideToSelf(2)));
            }
            at = at.subtract(step);
            errors = next;
        }
        return at;
    }

    /** Returns Newton's step, no longer than 1. */
    private RealVector step(RealVector at, RealVector errors) {
        RealMatrix jacobian = MatrixUtils.createRealMatrix(at.getDimension(), at.getDimension());
        for (int j = 0; j < at.getDimension(); j++) {
            RealVector moved = at.copy();
            moved.addToEntry(j, STEP);
            RealVector change = function.apply(moved).subtract(errors).mapDivide(STEP);
            jacobian.setColumnVector(j, change.isInfinite() ? new ArrayRealVector(at.getDimension()) : change);
        }
        var svd = new SingularValueDecomposition(jacobian);
        RealVector gains = new ArrayRealVector(svd.getSingularValues()).map(s -> s / (s * s + damping * damping));
        RealVector step = damping == 0
                ? svd.getSolver().solve(errors)
                : svd.getV().operate(svd.getUT().operate(errors).ebeMultiply(gains));
        return step.mapDivide(Math.max(1, step.getNorm()));
    }
}
