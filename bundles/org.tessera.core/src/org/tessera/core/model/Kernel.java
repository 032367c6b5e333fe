package org.tessera.core.model;

/** Computes result columns from argument columns. One thread uses it at a time, so it may keep scratch space. */
@FunctionalInterface
public interface Kernel {
    /**
     * Fills the first {@code count} rows of every result, each from the same row of the arguments, which it must not
     * change. Where a result is undefined, as it is when an argument is NaN, it writes NaN and does not throw: that row
     * may lie in the branch of an {@code if} that is not taken. Its thread is interrupted if the run ends meanwhile.
     */
    void apply(double[][] arguments, double[][] results, int count);
}
