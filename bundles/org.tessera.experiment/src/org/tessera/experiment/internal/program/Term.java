package org.tessera.experiment.internal.program;

/** One number of a formula. A vector is a list of terms, and a scalar is a list of one. */
public sealed interface Term {
    /** A number that is known before the run. */
    record Constant(double value) implements Term {}

    /** A number that differs from row to row. */
    record Column(int id) implements Term {}
}
