package org.tessera.experiment.internal.core;

import java.util.List;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Signature;
import org.tessera.core.sampling.Design;
import org.tessera.core.sampling.Dimension;
import org.tessera.core.sampling.Methods;
import org.tessera.core.sampling.SamplingMethod;

/** The name {@code auto}. An experiment replaces it by the winner of a pilot; by itself it is Sobol's. */
public final class AutoMethod implements SamplingMethod {
    public static final String NAME = "auto";

    @Override
    public Signature signature() {
        return Signature.of(NAME, "The unbiased method that does best in a short pilot", List.of());
    }

    @Override
    public Design design(Arguments options, List<Dimension> dimensions, int size) {
        return Methods.SOBOL.design(options, dimensions, size);
    }
}
