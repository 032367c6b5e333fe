package org.tessera.experiment.internal.functions;

import org.tessera.program.internal.Operation;
import org.tessera.program.internal.operation.Arithmetic;
import org.tessera.program.internal.operation.Comparison;
import org.tessera.program.internal.operation.Logic;

/** The operation that each operator of a formula stands for. */
public final class Operators {
    private Operators() {}

    /** Returns the operation of an operator between two values. */
    public static Operation infix(String operator) {
        return switch (operator) {
            case "+" -> Arithmetic.ADD;
            case "-" -> Arithmetic.SUBTRACT;
            case "*" -> Arithmetic.MULTIPLY;
            case "/" -> Arithmetic.DIVIDE;
            case "^" -> Arithmetic.POWER;
            case "<" -> Comparison.LESS;
            case "<=" -> Comparison.LESS_OR_EQUAL;
            case ">" -> Comparison.GREATER;
            case ">=" -> Comparison.GREATER_OR_EQUAL;
            case "==" -> Comparison.EQUAL;
            case "!=" -> Comparison.NOT_EQUAL;
            case "and" -> Logic.AND;
            case "or" -> Logic.OR;
            default -> throw new IllegalArgumentException(operator);
        };
    }

    /** Returns the operation of {@code -} or {@code not}. */
    public static Operation prefix(String operator) {
        return operator.equals("not") ? Logic.NOT : Arithmetic.NEGATE;
    }
}
