package org.tessera.core.call;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/** The arguments of one call, by parameter name. Immutable; equal arguments compare equal. */
public final class Arguments {
    /** No arguments. */
    public static final Arguments NONE = new Arguments(Map.of());

    private final Map<String, Object> values;

    private Arguments(Map<String, Object> values) {
        this.values = values;
    }

    /** Returns these arguments and a number. */
    public Arguments with(String name, double number) {
        return plus(name, number);
    }

    /** Returns these arguments and a flag. */
    public Arguments with(String name, boolean flag) {
        return plus(name, flag);
    }

    /** Returns these arguments and a choice, a name or a text. */
    public Arguments with(String name, String choice) {
        return plus(name, choice);
    }

    /** Returns these arguments and a vector. */
    public Arguments with(String name, double[] vector) {
        return plus(name, Arrays.stream(vector).boxed().toList());
    }

    /** Returns these arguments and a call. */
    public Arguments with(String name, Call call) {
        return plus(name, call);
    }

    /** Returns these arguments and a list of things, such as distributions. */
    public Arguments with(String name, List<?> things) {
        return plus(name, List.copyOf(things));
    }

    /** Returns these arguments and some others, which replace any of the same name. */
    public Arguments with(Arguments others) {
        var more = new HashMap<>(values);
        more.putAll(others.values);
        return new Arguments(more);
    }

    /** Returns these arguments less some. */
    public Arguments without(Collection<String> names) {
        var fewer = new HashMap<>(values);
        fewer.keySet().removeAll(names);
        return new Arguments(fewer);
    }

    private Arguments plus(String name, Object value) {
        var more = new HashMap<>(values);
        more.put(name, value);
        return new Arguments(more);
    }

    /** Tells whether the argument was given. */
    public boolean has(String name) {
        return values.containsKey(name);
    }

    /** Returns a finite number. */
    public double number(String name) {
        if (values.get(name) instanceof Double number && Double.isFinite(number)) {
            return number;
        }
        throw new ArgumentException(name + " must be a finite number");
    }

    /** Returns a number above 0. */
    public double positive(String name) {
        double number = number(name);
        if (number <= 0) {
            throw new ArgumentException(name + " must be above 0, but is " + Numerals.plain(number));
        }
        return number;
    }

    /** Returns a number from {@code min} to {@code max}, both included; {@code max} may be infinite. */
    public double within(String name, double min, double max) {
        double number = number(name);
        if (number < min || number > max) {
            String range = Double.isInfinite(max)
                    ? Numerals.plain(min) + " or more"
                    : "from " + Numerals.plain(min) + " to " + Numerals.plain(max);
            throw new ArgumentException(name + " must be " + range + ", but is " + Numerals.plain(number));
        }
        return number;
    }

    /** Returns a whole number from {@code min} to {@code max}, both included. */
    public int integer(String name, int min, int max) {
        double number = within(name, min, max);
        if (number != Math.rint(number)) {
            throw new ArgumentException(name + " must be a whole number, but is " + Numerals.plain(number));
        }
        return (int) number;
    }

    /** Returns a whole number from {@code min} to {@code max}, or the fallback if none was given. */
    public int integer(String name, int min, int max, int fallback) {
        return has(name) ? integer(name, min, max) : fallback;
    }

    /** Returns a flag, which is false unless given. */
    public boolean flag(String name) {
        return Boolean.TRUE.equals(values.get(name));
    }

    /** Tells whether this word was chosen. */
    public boolean is(String name, String choice) {
        return choice.equals(values.get(name));
    }

    /** Returns a choice, a name or a text. */
    public String text(String name) {
        if (values.get(name) instanceof String text) {
            return text;
        }
        throw new ArgumentException(name + " must be a name");
    }

    /** Returns a list of one thing or more. */
    public <T> List<T> list(String name, Class<T> type) {
        if (values.get(name) instanceof List<?> things
                && !things.isEmpty()
                && things.stream().allMatch(type::isInstance)) {
            return things.stream().map(type::cast).toList();
        }
        throw new ArgumentException(name + " must be a list in [ ]");
    }

    /** Returns the names of the arguments that were given. */
    public Set<String> names() {
        return Set.copyOf(values.keySet());
    }

    /** Returns a call. */
    public Call call(String name) {
        if (values.get(name) instanceof Call call) {
            return call;
        }
        throw new ArgumentException(name + " must be a call, such as lhs");
    }

    /** Returns a new copy of a vector. */
    public double[] vector(String name) {
        if (values.get(name) instanceof List<?> numbers && !numbers.isEmpty()) {
            double[] vector = numbers.stream().mapToDouble(Double.class::cast).toArray();
            if (Arrays.stream(vector).allMatch(Double::isFinite)) {
                return vector;
            }
        }
        throw new ArgumentException(name + " must be a list of finite numbers, such as [1, 2, 3]");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Arguments that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }
}
