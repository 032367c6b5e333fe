package org.tessera.simplex;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Parameter;
import org.tessera.core.call.Signature;
import org.tessera.core.sampling.Design;
import org.tessera.core.sampling.Dimension;
import org.tessera.core.sampling.Methods;
import org.tessera.core.sampling.SamplingMethod;

/** Contributes the methods {@code simplex}, {@code sobol_simplex} and {@code subcubes}. */
public final class SimplexMethods implements Iterable<SamplingMethod> {
    /** One point in each cell of the ordered simplex. */
    public static final SamplingMethod SIMPLEX = new Method(
            Signature.of(
                    "simplex",
                    "Simplex cells: for models symmetric in a few inputs",
                    List.of(
                            Partition.K,
                            Parameter.choice("partition", "weighted", "equiprobable"),
                            SubsetDesign.PARAMETER)),
            (options, dimensions, size) -> (options.is("partition", "equiprobable")
                            ? Partition.EQUIPROBABLE
                            : Partition.WEIGHTED)
                    .design(options, dimensions.size(), size));

    /** Sobol points mapped onto the ordered simplex. */
    public static final SamplingMethod SOBOL_SIMPLEX = new Method(
            Signature.of(
                    "sobol_simplex",
                    "Sobol points on the simplex: best for symmetric models",
                    List.of(SubsetDesign.PARAMETER)),
            (options, dimensions, size) -> new SobolSimplex(Methods.SOBOL.design(Arguments.NONE, dimensions, size)));

    /** One point in each of k^d equal subcubes. */
    public static final SamplingMethod SUBCUBES = new Method(
            Signature.of(
                    "subcubes",
                    "One point in each subcube: for one to three inputs",
                    List.of(Partition.K, SubsetDesign.PARAMETER)),
            (options, dimensions, size) -> Partition.SUBCUBES.design(options, dimensions.size(), size));

    private interface Factory {
        Design design(Arguments options, List<Dimension> dimensions, int size);
    }

    private record Method(Signature signature, Factory factory) implements SamplingMethod {
        @Override
        public Design design(Arguments options, List<Dimension> dimensions, int size) {
            if (!options.has("over")) {
                return factory.design(options, dimensions, size);
            }
            int[] places = Dimension.named(options, "over", dimensions);
            return new SubsetDesign(
                    factory.design(
                            options,
                            Arrays.stream(places).mapToObj(dimensions::get).toList(),
                            size),
                    places,
                    dimensions);
        }
    }

    @Override
    public Iterator<SamplingMethod> iterator() {
        return List.of(SIMPLEX, SOBOL_SIMPLEX, SUBCUBES).iterator();
    }
}
