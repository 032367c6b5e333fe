package org.tessera.program.internal;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;

/**
 * Where a step jumps: just where a function of two terms changes its value.
 *
 * @param outcome takes the two terms' values, and is constant on each piece on which the step is continuous
 */
public record Branch(Term first, Term second, DoubleBinaryOperator outcome) {
    /** Returns the branch of a step whose result changes only by jumping. */
    public static Optional<Branch> ofPiecewiseConstant(Step step) {
        Term result = step.results().getFirst();
        return Optional.of(new Branch(result, result, (value, same) -> value));
    }
}
