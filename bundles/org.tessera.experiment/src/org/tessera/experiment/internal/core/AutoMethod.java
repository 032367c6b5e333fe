package org.tessera.experiment.internal.core;

import java.util.List;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Signature;
import org.tessera.core.internal.selection.ChoosingDesign;
import org.tessera.core.internal.selection.ChoosingMethod;
import org.tessera.core.sampling.Design;
import org.tessera.core.sampling.Dimension;
import org.tessera.core.sampling.Methods;
import org.tessera.core.sampling.SamplingMethod;

/** Runs whichever of the other methods does best in a pilot. */
public final class AutoMethod implements ChoosingMethod {
    private final List<SamplingMethod> candidates;

    /** For the extension registry. The compiler then tells it of the other methods. */
    public AutoMethod() {
        this(List.of(Methods.SOBOL));
    }

    private AutoMethod(List<SamplingMethod> candidates) {
        this.candidates = List.copyOf(candidates);
    }

    @Override
    public Signature signature() {
        return Signature.of("auto", "The unbiased method that does best in a short pilot", List.of());
    }

    @Override
    public SamplingMethod among(List<SamplingMethod> others) {
        return new AutoMethod(others);
    }

    @Override
    public Design design(Arguments options, List<Dimension> dimensions, int size) {
        return new ChoosingDesign(Methods.SOBOL.design(options, dimensions, size), candidates);
    }
}
