package org.tessera.program.internal.operation;

import java.util.List;
import org.tessera.core.model.FormulaFunction;
import org.tessera.core.model.Kernel;
import org.tessera.program.internal.Operation;

/**
 * A function that an extension contributes. Nothing is known of it but that its results depend on its arguments alone.
 *
 * @param lengths the number of terms in each of the call's arguments
 */
public record ExtensionCall(FormulaFunction function, List<Integer> lengths) implements Operation {
    public ExtensionCall {
        lengths = List.copyOf(lengths);
    }

    @Override
    public Kernel kernel(int arguments) {
        return function.kernel(lengthArray());
    }

    @Override
    public int resultCount(int arguments) {
        return function.resultLength(lengthArray());
    }

    @Override
    public boolean mayJumpAnywhere() {
        return true;
    }

    private int[] lengthArray() {
        return lengths.stream().mapToInt(Integer::intValue).toArray();
    }
}
