package org.tessera.program.internal.operation;

import java.util.List;
import java.util.function.Predicate;
import org.tessera.core.model.Kernel;
import org.tessera.program.internal.Operation;
import org.tessera.program.internal.Term;

/** The operations from the elements of a vector to those of another. */
public enum Sequence implements Operation {
    /** Ascending. */
    SORT,
    /** Each element minus the one before. */
    DIFFERENCES,
    CUMULATIVE_SUM,
    CUMULATIVE_PRODUCT,
    CUMULATIVE_MIN,
    CUMULATIVE_MAX;

    @Override
    public Kernel kernel(int arguments) {
        return switch (this) {
            case SORT -> Order::sort;
            case DIFFERENCES -> Sequence::differences;
            case CUMULATIVE_SUM -> Arithmetic.ADD.loop.scan();
            case CUMULATIVE_PRODUCT -> Arithmetic.MULTIPLY.loop.scan();
            case CUMULATIVE_MIN -> Order.MIN.scan();
            case CUMULATIVE_MAX -> Order.MAX.scan();
        };
    }

    @Override
    public int resultCount(int arguments) {
        return this == DIFFERENCES ? arguments - 1 : arguments;
    }

    @Override
    public boolean givesEvents(List<Term> arguments, Predicate<Term> isEvent) {
        return switch (this) {
            case SORT, CUMULATIVE_PRODUCT, CUMULATIVE_MIN, CUMULATIVE_MAX ->
                arguments.stream().allMatch(isEvent);
            case DIFFERENCES, CUMULATIVE_SUM -> false;
        };
    }

    private static void differences(double[][] elements, double[][] results, int count) {
        for (int j = 0; j < results.length; j++) {
            Arithmetic.SUBTRACT.loop.run(elements[j + 1], elements[j], results[j], count);
        }
    }
}
