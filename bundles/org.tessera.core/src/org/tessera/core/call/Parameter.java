package org.tessera.core.call;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * One parameter of a call.
 *
 * @param fallback what holds when the argument is left out, in words for the user; empty if it is required
 * @param choices the words that a {@link Kind#CHOICE} accepts
 * @param example a typical argument, with which a form starts
 */
public record Parameter(String name, Kind kind, Optional<String> fallback, List<String> choices, String example) {
    /** What an argument must be. */
    public enum Kind {
        /** A number. A formula function that is given a vector instead is applied to each element. */
        NUMBER,
        /** A whole number. */
        INTEGER,
        /** One number or more. */
        VECTOR,
        /** {@code true} or {@code false}. */
        FLAG,
        /** One of a few words. */
        CHOICE,
        /** The name of an input, or of one of its elements, as an option of a method. */
        INPUT,
        /** The call of a sampling method, as an option of another. */
        METHOD,
        /** A text in quotes. */
        TEXT,
        /** A path in quotes, from the experiment's folder. The callee gets it as a text that works from anywhere. */
        FILE,
        /** A list of distributions, in which a number stands for a constant. */
        DISTRIBUTIONS,
        /** Any count of further numbers, as the last parameter of a formula function. */
        REST
    }

    public Parameter {
        choices = List.copyOf(choices);
    }

    /** Returns a required parameter. */
    public static Parameter of(String name, Kind kind) {
        return new Parameter(name, kind, Optional.empty(), List.of(), kind == Kind.VECTOR ? "[1, 2, 3]" : "1");
    }

    /** Returns required parameters that each take a number. A name may carry an example: {@code "sd=15"}. */
    public static List<Parameter> numbers(String... names) {
        return Arrays.stream(names)
                .map(name -> name.split("="))
                .map(parts -> of(parts[0], Kind.NUMBER).like(parts.length > 1 ? parts[1] : "1"))
                .toList();
    }

    /** Returns an optional choice among words, of which the first is the default. */
    public static Parameter choice(String name, String... choices) {
        return new Parameter(name, Kind.CHOICE, Optional.of(choices[0]), List.of(choices), choices[0]);
    }

    /** Returns this parameter made optional. */
    public Parameter orElse(String description) {
        return new Parameter(name, kind, Optional.of(description), choices, example);
    }

    /** Returns this parameter with another example. */
    public Parameter like(String typical) {
        return new Parameter(name, kind, fallback, choices, typical);
    }

    /** Tells whether a call must give this argument. */
    public boolean required() {
        return fallback.isEmpty() && kind != Kind.REST;
    }
}
