package org.tessera.experiment.internal.program;

import java.util.List;
import java.util.function.IntConsumer;

/** One number of a formula. A vector is a list of terms, and a scalar is a list of one. */
public sealed interface Term {
    /** A number that is known before the run. */
    record Constant(double value) implements Term {}

    /** A number that differs from row to row. */
    record Column(int id) implements Term {}

    /** Passes the id of each column among some terms. */
    static void forEachColumn(List<Term> terms, IntConsumer action) {
        for (int j = 0; j < terms.size(); j++) {
            if (terms.get(j) instanceof Column column) {
                action.accept(column.id());
            }
        }
    }
}
