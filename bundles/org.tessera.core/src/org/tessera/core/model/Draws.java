package org.tessera.core.model;

/** Where one run of a simulation gets its random values. */
@FunctionalInterface
public interface Draws {
    /** Returns the next value of an input, which must be one of {@link Simulation#draws}. */
    double next(String input);
}
