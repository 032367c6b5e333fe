package org.tessera.core.model;

import java.util.List;

/** What an experiment evaluates. Implementations are immutable and thread-safe. */
public interface Model {
    /** The most rows that a model's kernel is given at once: few enough for its columns to stay in the cache. */
    int BLOCK = 512;

    /** Returns the inputs, whose names all differ. */
    List<Input> inputs();

    /** Returns the names of the outputs. */
    List<String> outputs();

    /** Returns a kernel for one thread, from a column per element of each input to a column per output. */
    Kernel kernel();
}
