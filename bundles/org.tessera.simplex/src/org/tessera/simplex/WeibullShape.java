package org.tessera.simplex;

import java.util.List;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Parameter;
import org.tessera.core.call.Parameter.Kind;
import org.tessera.core.call.Signature;
import org.tessera.core.model.FormulaFunction;
import org.tessera.core.model.Kernel;

/** The function {@code weibull_shape_ml}: the maximum-likelihood shape of a Weibull sample of unknown scale. */
public final class WeibullShape implements FormulaFunction {
    @Override
    public Signature signature() {
        return Signature.of(
                "weibull_shape_ml",
                "The maximum-likelihood shape of a Weibull sample, its scale unknown",
                List.of(Parameter.of("x", Kind.VECTOR)));
    }

    @Override
    public int resultLength(int[] lengths) {
        if (lengths[0] < 2) {
            throw new ArgumentException("x must be a vector of 2 values or more, such as an input with count = 5");
        }
        return 1;
    }

    @Override
    public Kernel kernel(int[] lengths) {
        return new WeibullShapeSolver(lengths[0]);
    }
}
