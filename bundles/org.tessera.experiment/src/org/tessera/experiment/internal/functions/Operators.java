package org.tessera.experiment.internal.functions;

import org.tessera.core.model.Kernel;

/**
 * The operators. Truth is 1 or 0, and any number but 0 counts as true. A comparison with an undefined value is
 * undefined, not false: otherwise {@code log(x) > 0} would hide the rows in which x is negative.
 */
public final class Operators {
    static final Loop ADD = (a, b, out, count) -> {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] + b[i];
        }
    };
    static final Loop SUBTRACT = (a, b, out, count) -> {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] - b[i];
        }
    };
    static final Loop MULTIPLY = (a, b, out, count) -> {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] * b[i];
        }
    };
    static final Loop MIN = (a, b, out, count) -> {
        for (int i = 0; i < count; i++) {
            out[i] = Math.min(a[i], b[i]);
        }
    };
    static final Loop MAX = (a, b, out, count) -> {
        for (int i = 0; i < count; i++) {
            out[i] = Math.max(a[i], b[i]);
        }
    };
    static final Loop POWER = (a, b, out, count) -> {
        for (int i = 0; i < count; i++) {
            // Math.pow(NaN, 0) is 1.
            out[i] = b[i] == 2 || Double.isNaN(a[i]) ? a[i] * a[i] : Math.pow(a[i], b[i]);
        }
    };

    private static final Loop DIVIDE = (a, b, out, count) -> {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] / b[i];
        }
    };
    private static final Loop NEGATE = (a, same, out, count) -> {
        for (int i = 0; i < count; i++) {
            out[i] = -a[i];
        }
    };
    private static final Loop GREATER = (a, b, out, count) -> {
        for (int i = 0; i < count; i++) {
            out[i] = Math.max(0, compare(a[i], b[i]));
        }
    };
    private static final Loop UNEQUAL = (a, b, out, count) -> {
        for (int i = 0; i < count; i++) {
            out[i] = Math.abs(compare(a[i], b[i]));
        }
    };
    private static final Loop NOT = (a, same, out, count) -> {
        for (int i = 0; i < count; i++) {
            out[i] = 1 - Math.abs(Math.signum(a[i]));
        }
    };
    // A side that settles the answer makes the other harmless, as in x > 0 and log(x) > 1.
    private static final Loop AND = (a, b, out, count) -> {
        for (int i = 0; i < count; i++) {
            double both = Math.abs(Math.signum(a[i]) * Math.signum(b[i]));
            out[i] = Double.isNaN(both) && (a[i] == 0 || b[i] == 0) ? 0 : both;
        }
    };
    private static final Loop OR = (a, b, out, count) -> {
        for (int i = 0; i < count; i++) {
            double either = Math.signum(Math.abs(a[i]) + Math.abs(b[i]));
            out[i] = Double.isNaN(either) && (Math.abs(a[i]) > 0 || Math.abs(b[i]) > 0) ? 1 : either;
        }
    };

    private Operators() {}

    /** Returns the kernel of an operator between two values. */
    public static Kernel infix(String operator) {
        return switch (operator) {
            case "+" -> ADD;
            case "-" -> SUBTRACT;
            case "*" -> MULTIPLY;
            case "/" -> DIVIDE;
            case "^" -> POWER;
            case ">" -> GREATER;
            case "<" -> swapped(GREATER);
            case "<=" -> negated(GREATER);
            case ">=" -> negated(swapped(GREATER));
            case "!=" -> UNEQUAL;
            case "==" -> negated(UNEQUAL);
            case "and" -> AND;
            case "or" -> OR;
            default -> throw new IllegalArgumentException(operator);
        };
    }

    /** Returns the kernel of {@code -} or {@code not}. */
    public static Kernel prefix(String operator) {
        return operator.equals("not") ? NOT : NEGATE;
    }

    /** Returns the kernel that takes an index from 1 for each result, and then the elements of a vector. */
    public static Kernel index() {
        return (arguments, results, count) -> {
            int length = arguments.length - results.length;
            for (int j = 0; j < results.length; j++) {
                for (int i = 0; i < count; i++) {
                    int index = (int) arguments[j][i];
                    boolean valid = index == arguments[j][i] && index >= 1 && index <= length;
                    results[j][i] = valid ? arguments[results.length + index - 1][i] : Double.NaN;
                }
            }
        };
    }

    /**
     * Returns the sign of a - b, which carries NaN along and needs no branch. Each side is made finite in turn, so that
     * equal infinities give opposite signs that cancel.
     */
    private static double compare(double a, double b) {
        return Math.signum(Math.signum(finite(a) - b) + Math.signum(a - finite(b)));
    }

    private static double finite(double x) {
        return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, x));
    }

    private static Loop swapped(Loop loop) {
        return (a, b, out, count) -> loop.run(b, a, out, count);
    }

    private static Loop negated(Loop loop) {
        return (a, b, out, count) -> {
            loop.run(a, b, out, count);
            NOT.run(out, out, out, count);
        };
    }
}
