package org.tessera.core.sampling;

import org.tessera.core.random.RandomStream;

/**
 * One coordinate of the cube.
 *
 * @param input the name of the input that it feeds
 * @param element the place in that input, from 0; always 0 unless the input is a vector
 */
public record Dimension(String input, int element) {
    /** Returns this coordinate's own substream of a replicate, which no other input affects. */
    public RandomStream stream(RandomStream replicate) {
        return replicate.substream(input).substream(element);
    }
}
