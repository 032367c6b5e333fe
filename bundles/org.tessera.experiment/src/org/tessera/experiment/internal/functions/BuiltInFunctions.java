package org.tessera.experiment.internal.functions;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.tessera.core.model.FormulaFunction;

/** Contributes the built-in functions to their extension point. */
public final class BuiltInFunctions implements Iterable<FormulaFunction> {
    @Override
    public Iterator<FormulaFunction> iterator() {
        return Stream.of(ScalarFunctions.ALL, VectorFunctions.ALL, CashFlows.ALL)
                .flatMap(List::stream)
                .iterator();
    }
}
