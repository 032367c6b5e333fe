package org.tessera.program.internal;

import java.util.List;
import java.util.function.IntConsumer;

/** One number of a program. A vector is a list of terms. Equal terms have equal values in every row. */
public sealed interface Term {
    /** A number that is known while the program is built. */
    record Constant(double value) implements Term {}

    /** A term that is not constant. Its id is unique within its builder. */
    sealed interface Variable extends Term {
        int id();
    }

    /** A number that is the same in every row: one that {@link Program#with} binds, or one computed from such. */
    record Parameter(int id) implements Variable {}

    /** A number that differs from row to row. */
    record Column(int id) implements Variable {}

    /** Passes the id of each variable among some terms. */
    static void forEachId(List<? extends Term> terms, IntConsumer action) {
        for (int j = 0; j < terms.size(); j++) {
            if (terms.get(j) instanceof Variable variable) {
                action.accept(variable.id());
            }
        }
    }
}
