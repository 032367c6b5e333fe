package com.example.tessera;

import org.tessera.core.call.Parameter;
import org.tessera.core.call.Signature;
import org.tessera.core.model.FormulaFunction;
import org.tessera.core.model.Kernel;

/** The function {@code hypot(x, y)}. */
public final class Hypot implements FormulaFunction {
    @Override
    public Signature signature() {
        return Signature.of("hypot", "The length of the vector (x, y)", Parameter.numbers("x", "y"));
    }

    @Override
    public Kernel kernel(int[] lengths) {
        return (arguments, results, count) -> {
            for (int i = 0; i < count; i++) {
                results[0][i] = Math.hypot(arguments[0][i], arguments[1][i]);
            }
        };
    }
}
