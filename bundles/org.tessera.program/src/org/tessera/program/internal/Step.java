package org.tessera.program.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * One application of an operation.
 *
 * @param results all columns, or all parameters
 * @param origin the first place that asked for it, if several share it
 */
public record Step(Operation operation, List<Term> arguments, List<Term> results, Origin origin) {
    /** Tells whether it runs for each row, and not just once when the parameters are bound. */
    public boolean isPerRow() {
        return results.getFirst() instanceof Term.Column;
    }

    /** Returns those of some steps, in order, that the outputs depend on. */
    static List<Step> neededBy(List<Term> outputs, List<Step> steps) {
        var needed = new BitSet();
        Term.forEachId(outputs, needed::set);
        var kept = new ArrayList<Step>();
        for (Step step : steps.reversed()) {
            if (step.givesAny(needed)) {
                Term.forEachId(step.arguments, needed::set);
                kept.add(step);
            }
        }
        return List.copyOf(kept.reversed());
    }

    private boolean givesAny(BitSet ids) {
        for (Term result : results) {
            if (ids.get(((Term.Variable) result).id())) {
                return true;
            }
        }
        return false;
    }
}
