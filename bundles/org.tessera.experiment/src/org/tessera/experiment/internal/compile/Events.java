package org.tessera.experiment.internal.compile;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tessera.core.distribution.Distribution;
import org.tessera.experiment.internal.program.Term;

/** The terms that can only be 0 or 1. If such an output is never seen to be 1, its mean can still be bounded. */
final class Events {
    private static final Set<String> ALWAYS = Set.of("<", "<=", ">", ">=", "==", "!=", "and", "or", "not");
    private static final Set<String> IF_ARGUMENTS_ARE = Set.of("*", "min", "max", "prod", "cumprod", "sort", "abs");
    private static final Term ONE = new Term.Constant(1);

    private final Set<Term> known = new HashSet<>(Set.of(new Term.Constant(0), ONE));

    boolean contains(Term term) {
        return known.contains(term);
    }

    /** Notes the columns of an input. */
    void note(Distribution distribution, List<Term> columns) {
        if (distribution.discrete()
                && distribution.density(0) + distribution.density(1) >= 1 - 1e-15
                && distribution.quantile(1) == 1) {
            known.addAll(columns);
        }
    }

    /** Notes the results of an operator or a function, and returns them. */
    List<Term> note(String operation, List<Term> arguments, List<Term> results) {
        boolean events = switch (operation) {
            case "if" -> known.containsAll(arguments.subList(1, 3));
            case "-" -> arguments.size() == 2 && arguments.getFirst().equals(ONE) && contains(arguments.getLast());
            default ->
                ALWAYS.contains(operation) || IF_ARGUMENTS_ARE.contains(operation) && known.containsAll(arguments);
        };
        if (events) {
            results.stream().filter(Term.Column.class::isInstance).forEach(known::add);
        }
        return results;
    }
}
