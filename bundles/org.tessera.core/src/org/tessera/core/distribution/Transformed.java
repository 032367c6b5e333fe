package org.tessera.core.distribution;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.LogisticDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * An increasing function of a continuous distribution.
 *
 * @param back the function's inverse, which is infinite beyond the function's range
 * @param slope the function's derivative
 * @param knownMean empty if the mean must be integrated
 */
record Transformed(
        Distribution base,
        DoubleUnaryOperator function,
        DoubleUnaryOperator back,
        DoubleUnaryOperator slope,
        OptionalDouble knownMean)
        implements Distribution {
    static final Distribution NORMAL = ContinuousAdapter.closedForm(NormalDistribution.of(0, 1));
    static final Distribution LOGISTIC = ContinuousAdapter.closedForm(LogisticDistribution.of(0, 1));

    @Override
    public double quantile(double p) {
        return function.applyAsDouble(base.quantile(p));
    }

    @Override
    public double upperQuantile(double q) {
        return function.applyAsDouble(base.upperQuantile(q));
    }

    @Override
    public double cdf(double x) {
        return base.cdf(back.applyAsDouble(x));
    }

    @Override
    public double survival(double x) {
        return base.survival(back.applyAsDouble(x));
    }

    @Override
    public double density(double x) {
        return Math.exp(logDensity(x));
    }

    @Override
    public double logDensity(double x) {
        double z = back.applyAsDouble(x);
        return Double.isFinite(z) ? base.logDensity(z) - Math.log(slope.applyAsDouble(z)) : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double mean() {
        return knownMean.orElseGet(() -> Numerics.mean(this));
    }

    @Override
    public Inversion inversion() {
        return base instanceof ContinuousAdapter unit && unit.searched()
                ? PolynomialTable.of(
                        this,
                        (upper, tail, guess) ->
                                function.applyAsDouble(unit.solve(upper, tail, back.applyAsDouble(guess))))
                : Distribution.super.inversion();
    }
}
