package org.tessera.experiment.internal.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tessera.core.call.Parameter;
import org.tessera.core.call.Parameter.Kind;
import org.tessera.core.call.Signature;
import org.tessera.experiment.internal.diagnostic.ProblemType;
import org.tessera.experiment.internal.syntax.Expr;
import org.tessera.experiment.internal.syntax.Formula;
import org.tessera.experiment.internal.text.Spelling;

/**
 * A parameter, and the argument that a call gives for it.
 *
 * @param position the argument's place in the call, from 0
 */
record ArgumentBinding(Parameter parameter, int position) {
    /** Binds a function's call, to the first form that fits. Reports a problem and returns nothing if none does. */
    static Optional<List<ArgumentBinding>> ofFunction(Formula formula, Expr.Call call, Signature signature) {
        boolean tooMany = signature.forms().equals(List.of(List.of(Parameter.of("x", Kind.VECTOR))))
                && call.arguments().size() > 1;
        if (tooMany) {
            formula.report(call, ProblemType.NOT_ONE_VECTOR.about(signature.name()));
            return Optional.empty();
        }
        return bind(formula, call, signature).filter(bindings -> skipsNone(formula, call, signature, bindings));
    }

    /** A function's kernel gets its arguments by position, so only the last ones can be left out. */
    private static boolean skipsNone(
            Formula formula, Expr.Call call, Signature signature, List<ArgumentBinding> bindings) {
        List<Parameter> given =
                bindings.stream().map(ArgumentBinding::parameter).distinct().toList();
        boolean whole = signature.forms().stream()
                .anyMatch(form -> form.stream().limit(given.size()).toList().equals(given));
        if (!whole) {
            formula.report(
                    call,
                    ProblemType.SKIPPED_ARGUMENT.about(
                            signature.name(), given.getLast().name(), usage(signature)));
        }
        return whole;
    }

    /** Binds a distribution's or a method's call. If it has several forms, only names can tell which is meant. */
    static Optional<List<ArgumentBinding>> ofOptions(Formula formula, Expr.Call call, Signature signature) {
        if (signature.forms().size() > 1
                && call.arguments().stream()
                        .limit(1)
                        .anyMatch(argument -> argument.name().isEmpty())) {
            formula.report(call, ProblemType.NAMES_NEEDED.about(signature.name(), usage(signature)));
            return Optional.empty();
        }
        return bind(formula, call, signature);
    }

    private static Optional<List<ArgumentBinding>> bind(Formula formula, Expr.Call call, Signature signature) {
        if (!namesAreValid(formula, call, signature)) {
            return Optional.empty();
        }
        String fault = "";
        for (List<Parameter> form : signature.forms()) {
            var bindings = new ArrayList<ArgumentBinding>();
            fault = fit(call, form, bindings);
            if (fault.isEmpty()) {
                bindings.sort(Comparator.comparingInt(binding -> form.indexOf(binding.parameter)));
                return Optional.of(bindings);
            }
        }
        String cause = signature.forms().size() == 1 ? fault : "cannot take these arguments";
        boolean listed = call.arguments().size() > signature.forms().getFirst().size()
                && signature.forms().getFirst().stream().anyMatch(parameter -> parameter.kind() == Kind.VECTOR);
        formula.report(
                call,
                ProblemType.ARGUMENTS_DO_NOT_FIT.about(
                        signature.name(), cause, usage(signature) + (listed ? ", with a vector as [a, b, c]" : "")));
        return Optional.empty();
    }

    private static boolean namesAreValid(Formula formula, Expr.Call call, Signature signature) {
        List<String> known = signature.forms().stream()
                .flatMap(List::stream)
                .map(Parameter::name)
                .distinct()
                .toList();
        boolean valid = true;
        boolean named = false;
        for (Expr.Argument argument : call.arguments()) {
            Optional<Expr.Name> name = argument.name();
            if (name.isPresent() && !known.contains(name.get().name().toLowerCase(Locale.ROOT))) {
                String written = name.get().name();
                // In if(a = 1, ...) a comparison was meant, not an argument's name.
                boolean comparison = known.contains("condition");
                formula.report(
                        name.get(),
                        ProblemType.UNKNOWN_ARGUMENT
                                .about(written, signature.name(), comparison ? "== to compare" : usage(signature))
                                .suggesting(comparison ? Optional.empty() : Spelling.nearest(written, known)));
                valid = false;
            } else if (name.isEmpty() && named && valid) {
                formula.report(
                        argument.value(), ProblemType.UNNAMED_AFTER_NAMED.about(signature.name(), usage(signature)));
                valid = false;
            }
            named |= name.isPresent();
        }
        return valid;
    }

    /** Returns why a call does not fit a form, or an empty text if it does. */
    private static String fit(Expr.Call call, List<Parameter> form, List<ArgumentBinding> bindings) {
        var unbound = new ArrayList<>(form);
        for (Expr.Argument argument : call.arguments()) {
            Optional<String> name = argument.name().map(Expr.Name::name);
            Optional<Parameter> match = unbound.stream()
                    .filter(parameter -> name.isEmpty() || parameter.name().equalsIgnoreCase(name.get()))
                    .findFirst();
            if (match.isEmpty()) {
                return name.map(twice -> "is given " + twice + " twice").orElse("is given too many arguments");
            }
            if (match.get().kind() != Kind.REST) {
                unbound.remove(match.get());
            }
            bindings.add(new ArgumentBinding(match.get(), bindings.size()));
        }
        List<String> missing = unbound.stream()
                .filter(Parameter::required)
                .map(Parameter::name)
                .toList();
        return missing.isEmpty() ? "" : "needs " + String.join(" and ", missing);
    }

    private static String usage(Signature signature) {
        return String.join(" or ", signature.usages());
    }
}
