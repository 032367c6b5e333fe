package org.tessera.core.model;

import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Described;

/**
 * A function of the formula language: what the extension point {@code functions} contributes.
 *
 * <p>Its kernel gets one column for each number parameter and one for each element of a vector parameter, in order.
 * A call may leave out optional parameters only from the end. Results must depend on the arguments alone, because
 * calls on constants are evaluated once.
 */
public interface FormulaFunction extends Described {
    /**
     * Returns the number of result columns, given the number of columns of each argument.
     *
     * @throws ArgumentException if these lengths will not do
     */
    default int resultLength(int[] lengths) {
        return 1;
    }

    /** Returns a kernel for arguments of these lengths, which no other thread uses unless it is stateless. */
    Kernel kernel(int[] lengths);
}
