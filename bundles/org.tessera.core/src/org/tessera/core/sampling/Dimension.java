package org.tessera.core.sampling;

import java.util.List;
import java.util.stream.IntStream;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Arguments;
import org.tessera.core.random.RandomStream;

/**
 * One coordinate of the cube.
 *
 * @param input the name of the input that it feeds
 * @param element the place in that input, from 0; always 0 unless the input is a vector
 */
public record Dimension(String input, int element) {
    private static final int MOST_LISTED = 8;
    /**
     * Returns the places of the dimensions that an option names: all of an input's, or one, as in x[2].
     *
     * @throws ArgumentException if there are none
     */
    public static int[] named(Arguments options, String option, List<Dimension> dimensions) {
        String name = options.text(option);
        int[] places = IntStream.range(0, dimensions.size())
                .filter(j -> name.equals(dimensions.get(j).input)
                        || name.equals(dimensions.get(j).input + "[" + (dimensions.get(j).element + 1) + "]"))
                .toArray();
        if (places.length == 0) {
            List<String> inputs = dimensions.stream()
                    .map(Dimension::input)
                    .distinct()
                    .limit(MOST_LISTED)
                    .toList();
            throw new ArgumentException(option + "=" + name + " names no input that is drawn once in each evaluation; "
                    + (inputs.isEmpty()
                            ? "this model has none, so use lhs or sobol"
                            : "name one such as " + String.join(", ", inputs)));
        }
        return places;
    }

    /** Returns this coordinate's own substream of a replicate, which no other input affects. */
    public RandomStream stream(RandomStream replicate) {
        return replicate.substream(input).substream(element);
    }
}
