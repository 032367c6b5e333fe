package org.tessera.core.model;

import java.util.List;
import org.tessera.core.call.ArgumentException;

/** A model that asks for its inputs' values as it needs them. Implementations are immutable and thread-safe. */
public interface Simulation {
    /** Returns the names of the inputs that it may draw. */
    List<String> draws();

    /** Returns the names of its results. */
    List<String> provides();

    /**
     * Makes one run, and returns a result for each of {@link #provides}. Methods gain most, and scenarios differ least,
     * if the i-th draw of an input plays the same part in every run.
     *
     * @throws ArgumentException if a value that it drew makes no sense
     */
    double[] run(Draws draws);
}
