package org.tessera.program.internal.operation;

import java.util.function.Supplier;
import org.tessera.core.model.Kernel;
import org.tessera.program.internal.Operation;

/**
 * Results that come from elsewhere, such as an outside program. Its kernel is called only in a run, once for each
 * block, and even if every argument is constant.
 *
 * @param kernels gives one for each thread
 */
public record External(Supplier<Kernel> kernels, int results) implements Operation {
    @Override
    public Kernel kernel(int arguments) {
        return kernels.get();
    }

    @Override
    public int resultCount(int arguments) {
        return results;
    }

    @Override
    public boolean isPure() {
        return false;
    }

    @Override
    public boolean mayJumpAnywhere() {
        return true;
    }
}
