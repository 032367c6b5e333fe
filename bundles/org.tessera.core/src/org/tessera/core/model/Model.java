package org.tessera.core.model;

import java.util.List;

/** What an experiment evaluates. Implementations are immutable and thread-safe. */
public interface Model {
    /** The most rows that a model's kernel is given at once: few enough for its columns to stay in the cache. */
    int BLOCK = 512;

    /** What is known of an output before a run. It decides what may be said if the output is never seen to vary. */
    enum Kind {
        /** It may take any value. */
        QUANTITY,
        /** It is 0 or 1. */
        EVENT,
        /** It cannot vary. */
        CONSTANT
    }

    /** Returns the inputs, whose names all differ. */
    List<Input> inputs();

    /** Returns the names of the outputs. */
    List<String> outputs();

    /** Returns what is known of an output, by its place in {@link #outputs}. */
    default Kind kind(int output) {
        return Kind.QUANTITY;
    }

    /** Returns a kernel for one thread, from a column per element of each input to a column per output. */
    Kernel kernel();
}
