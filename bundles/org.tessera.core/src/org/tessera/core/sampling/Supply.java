package org.tessera.core.sampling;

import java.util.function.DoubleSupplier;
import org.tessera.core.random.RandomStream;

/** One replicate's uniforms for a model that draws on demand. One thread uses it. */
@FunctionalInterface
public interface Supply {
    /**
     * Returns the endless draws of an input in one run, each strictly between 0 and 1. They are the same whenever they
     * are asked for, and however many other draws have been made.
     *
     * @param run the point's place in the replicate, from 0
     */
    DoubleSupplier uniforms(String input, int run);

    /** Returns the supply of simple random sampling. */
    static Supply independent(RandomStream replicate) {
        return (input, run) -> replicate.substream(input).substream(run)::nextUniform;
    }
}
