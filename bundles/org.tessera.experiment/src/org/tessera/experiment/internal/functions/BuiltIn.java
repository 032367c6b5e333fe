package org.tessera.experiment.internal.functions;

import java.util.Arrays;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Signature;
import org.tessera.core.model.FormulaFunction;
import org.tessera.core.model.Kernel;
import org.tessera.program.internal.Operation;

/**
 * A built-in function: the name and parameters under which formulas call an operation.
 *
 * @param shortest the fewest elements that its last argument may have
 */
public record BuiltIn(Signature signature, Operation operation, int shortest) implements FormulaFunction {
    /** Returns this for a vector of at least so many elements. */
    BuiltIn needing(int elements) {
        return new BuiltIn(signature, operation, elements);
    }

    @Override
    public int resultLength(int[] lengths) {
        int last = lengths[lengths.length - 1];
        if (last < shortest) {
            throw new ArgumentException("the vector needs " + shortest + " elements or more, but has " + last);
        }
        return operation.resultCount(Arrays.stream(lengths).sum());
    }

    @Override
    public Kernel kernel(int[] lengths) {
        return operation.kernel(Arrays.stream(lengths).sum());
    }
}
