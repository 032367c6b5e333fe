package org.tessera.experiment.internal.functions;

import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Signature;
import org.tessera.core.model.FormulaFunction;
import org.tessera.core.model.Kernel;

/**
 * A built-in function.
 *
 * @param shortest the fewest elements that its last argument may have
 * @param length gives the length of the result from that of the last argument
 * @param kernels gives a kernel from the length of the last argument
 */
record BuiltIn(Signature signature, int shortest, IntUnaryOperator length, IntFunction<Kernel> kernels)
        implements FormulaFunction {
    /** Returns a function to one number, with a kernel that has no state. */
    static BuiltIn of(Signature signature, Kernel kernel) {
        return new BuiltIn(signature, 1, n -> 1, n -> kernel);
    }

    @Override
    public int resultLength(int[] lengths) {
        int last = lengths[lengths.length - 1];
        if (last < shortest) {
            throw new ArgumentException("the vector needs " + shortest + " elements or more, but has " + last);
        }
        return length.applyAsInt(last);
    }

    @Override
    public Kernel kernel(int[] lengths) {
        return kernels.apply(lengths[lengths.length - 1]);
    }
}
