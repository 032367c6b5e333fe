package org.tessera.simplex;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Parameter;
import org.tessera.core.call.Parameter.Kind;
import org.tessera.core.random.RandomStream;
import org.tessera.core.sampling.Design;
import org.tessera.core.sampling.Dimension;
import org.tessera.core.sampling.Methods;
import org.tessera.core.sampling.Supply;

/** A design on one input's dimensions, with all the others drawn independently. */
final class SubsetDesign implements Design {
    static final Parameter PARAMETER = Parameter.of("over", Kind.INPUT).orElse("all inputs");

    private final Design inner;
    private final int[] places;
    private final int[] others;
    private final Design independent;

    /** Takes the indices, ascending, of the dimensions that the inner design fills. */
    SubsetDesign(Design inner, int[] places, List<Dimension> dimensions) {
        this.inner = inner;
        this.places = places;
        others = IntStream.range(0, dimensions.size())
                .filter(j -> Arrays.binarySearch(places, j) < 0)
                .toArray();
        independent = Methods.SRS.design(
                Arguments.NONE, Arrays.stream(others).mapToObj(dimensions::get).toList(), inner.size());
    }

    @Override
    public void draw(RandomStream replicate, double[][] columns, double[] weights) {
        inner.draw(replicate, pick(columns, places), weights);
        independent.draw(replicate, pick(columns, others), new double[0]);
    }

    private static double[][] pick(double[][] columns, int[] places) {
        double[][] picked = new double[places.length][];
        Arrays.setAll(picked, j -> columns[places[j]]);
        return picked;
    }

    @Override
    public Optional<Supply> supply(RandomStream replicate, List<String> inputs) {
        return independent.supply(replicate, inputs);
    }

    @Override
    public int size() {
        return inner.size();
    }

    @Override
    public boolean weighted() {
        return inner.weighted();
    }

    @Override
    public int strata(RandomStream replicate) {
        return inner.strata(replicate);
    }

    @Override
    public List<String> warnings() {
        return inner.warnings();
    }
}
