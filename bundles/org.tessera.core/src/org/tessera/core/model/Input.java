package org.tessera.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Numerals;
import org.tessera.core.distribution.Distribution;
import org.tessera.core.sampling.Dimension;

/**
 * A random input.
 *
 * @param count the number of independent draws; above 1 the input is a vector
 * @param proposal what importance sampling draws instead
 */
public record Input(String name, Distribution distribution, int count, Optional<Distribution> proposal) {
    private static final int PROBES = 1000;

    /**
     * Checks the input.
     *
     * @throws ArgumentException if no weights could make up for drawing the proposal
     */
    public Input {
        proposal.ifPresent(other -> checkCovers(other, distribution));
        if (count < 1) {
            throw new IllegalArgumentException("the input " + name + " needs a count of 1 or more");
        }
    }

    /** Makes an input with no proposal. */
    public Input(String name, Distribution distribution, int count) {
        this(name, distribution, count, Optional.empty());
    }

    private static void checkCovers(Distribution proposal, Distribution target) {
        if (!target.discrete() && !target.continuous()) {
            throw new ArgumentException("an input with both single values and ranges cannot have a proposal; "
                    + "split it into a bernoulli and the rest");
        }
        if (proposal.discrete() != target.discrete() || proposal.continuous() != target.continuous()) {
            throw new ArgumentException("the proposal must be "
                    + (target.discrete() ? "discrete" : "continuous, with some spread") + ", as the input is");
        }
        DoubleStream ends = DoubleStream.of(target.quantile(0), target.quantile(1))
                .filter(end -> end < proposal.quantile(0) || end > proposal.quantile(1));
        // The first values one by one, however rare, and then a spread of the rest.
        DoubleStream steps = DoubleStream.concat(
                DoubleStream.iterate(
                                target.quantile(0),
                                Double::isFinite,
                                x -> target.cdf(x) < 1 ? target.quantile(Math.nextUp(target.cdf(x))) : Double.NaN)
                        .limit(PROBES),
                IntStream.range(0, PROBES).mapToDouble(i -> target.quantile((i + 0.5) / PROBES)));
        OptionalDouble missed = DoubleStream.concat(
                        ends,
                        steps.limit(target.discrete() ? 2 * PROBES : 0)
                                .filter(x ->
                                        target.density(x) > 0 && proposal.logDensity(x) == Double.NEGATIVE_INFINITY))
                .findFirst();
        if (missed.isPresent()) {
            throw new ArgumentException("the input reaches " + Numerals.plain(missed.getAsDouble())
                    + " and the proposal does not, which would bias the estimates; "
                    + "choose one that covers every value of the input");
        }
    }

    /** Returns the name of an element, from 0: x, or x[1] in a vector. */
    public String label(int element) {
        return count == 1 ? name : name + "[" + (element + 1) + "]";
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
