package org.tessera.core.model;

import java.util.ArrayList;
import java.util.List;
import org.tessera.core.distribution.Distribution;
import org.tessera.core.sampling.Dimension;

/**
 * A random input.
 *
 * @param count the number of independent draws; above 1 the input is a vector
 */
public record Input(String name, Distribution distribution, int count) {
    public Input {
        if (count < 1) {
            throw new IllegalArgumentException("the input " + name + " needs a count of 1 or more");
        }
    }

    /** Returns the coordinates of the cube that feed these inputs, in the order of a model's argument columns. */
    public static List<Dimension> dimensions(List<Input> inputs) {
        var dimensions = new ArrayList<Dimension>();
        for (Input input : inputs) {
            for (int element = 0; element < input.count; element++) {
                dimensions.add(new Dimension(input.name, element));
            }
        }
        return List.copyOf(dimensions);
    }
}
