package org.tessera.program.internal;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** The terms that are known to be 0 or 1. If such an output is never seen to be 1, its mean can still be bounded. */
final class Events implements Predicate<Term> {
    private final BitSet ids = new BitSet();

    void addAll(List<Term> terms) {
        Term.forEachId(terms, ids::set);
    }

    Events copy() {
        var copy = new Events();
        copy.ids.or(ids);
        return copy;
    }

    @Override
    public boolean test(Term term) {
        return switch (term) {
            case Term.Constant constant -> constant.value() == 0 || constant.value() == 1;
            case Term.Variable variable -> ids.get(variable.id());
        };
    }
}
