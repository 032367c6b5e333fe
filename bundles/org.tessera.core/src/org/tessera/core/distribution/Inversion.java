package org.tessera.core.distribution;

import java.util.function.DoubleUnaryOperator;

/** Turns uniforms into values of one distribution, a block at a time. Thread-safe. */
@FunctionalInterface
public interface Inversion {
    /**
     * Sets {@code values[i]} to the quantile of {@code uniforms[from + i]}, for each i below {@code count}. Every
     * uniform lies strictly between 0 and 1.
     */
    void invert(double[] uniforms, int from, double[] values, int count);

    /** Returns the quantile of one uniform, strictly between 0 and 1. */
    default double invert(double uniform) {
        double[] value = new double[1];
        invert(new double[] {uniform}, 0, value, 1);
        return value[0];
    }

    /** Returns the inversion that calls a quantile function for each value. */
    static Inversion pointwise(DoubleUnaryOperator quantile) {
        return (uniforms, from, values, count) -> {
            for (int i = 0; i < count; i++) {
                values[i] = quantile.applyAsDouble(uniforms[from + i]);
            }
        };
    }

    /** Returns a quantile without any table, from the nearer tail. */
    static double exact(Distribution distribution, double uniform) {

        return uniform > 0.5 ? distribution.upperQuantile(1 - uniform) : distribution.quantile(uniform);
    }
}
