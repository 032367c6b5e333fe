package org.tessera.experiment.internal.compile;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Call;
import org.tessera.core.call.Described;
import org.tessera.core.call.Parameter;
import org.tessera.core.sampling.SamplingMethod;
import org.tessera.experiment.catalog.Registry;
import org.tessera.experiment.internal.syntax.Expr;
import org.tessera.experiment.internal.syntax.Formula;
import org.tessera.experiment.internal.syntax.Lexer;

/** Turns the call of a distribution, a method or a model into the thing that it describes. */
final class CallCompiler {
    private static final String IF_RANDOM = "use it in a formula instead, as in \"mean + sd * z\"";

    private final FormulaCompiler compiler;
    private final Formula formula;
    private final Registry<SamplingMethod> methods;

    CallCompiler(Formula formula, Compiler shared) {
        this.formula = formula;
        compiler = shared.of(formula);
        methods = shared.catalog().methods();
    }

    /**
     * Returns what a factory makes of the callee and its arguments, or reports why it cannot.
     *
     * @param example a valid call of this kind
     */
    <T extends Described, R> Optional<R> compile(
            Registry<T> registry, String kind, String example, BiFunction<T, Arguments, R> factory) {
        return compile(formula.root(), registry, kind, example, factory);
    }

    private <T extends Described, R> Optional<R> compile(
            Expr root, Registry<T> registry, String kind, String example, BiFunction<T, Arguments, R> factory) {
        Expr node = root instanceof Expr.Name name ? new Expr.Call(name.start(), name.end(), name, List.of()) : root;
        if (!(node instanceof Expr.Call call)) {
            formula.report(root, "this must be a single " + kind + ", such as " + example);
            return Optional.empty();
        }
        return Callees.find(formula, call.callee(), registry, kind)
                .flatMap(callee -> Binding.ofOptions(formula, call, callee.signature())
                        .flatMap(bindings -> arguments(call, bindings))
                        .flatMap(arguments -> {
                            try {
                                return Optional.of(factory.apply(callee, arguments));
                            } catch (IllegalArgumentException e) {
                                formula.report(call, callee.signature().name() + ": " + e.getMessage());
                                return Optional.empty();
                            }
                        }));
    }

    private Optional<Arguments> arguments(Expr.Call call, List<Binding> bindings) {
        Arguments arguments = Arguments.NONE;
        boolean valid = true;
        for (Binding binding : bindings) {
            Optional<Arguments> more = add(
                    arguments,
                    binding.parameter(),
                    call.arguments().get(binding.position()).value());
            valid &= more.isPresent();
            arguments = more.orElse(arguments);
        }
        return valid ? Optional.of(arguments) : Optional.empty();
    }

    private Optional<Arguments> add(Arguments arguments, Parameter parameter, Expr value) {
        String name = parameter.name();
        return switch (parameter.kind()) {
            case FLAG ->
                word(name, value, List.of("true", "false")).map(word -> arguments.with(name, word.equals("true")));
            case CHOICE -> word(name, value, parameter.choices()).map(word -> arguments.with(name, word));
            case INPUT ->
                Optional.of(arguments.with(
                        name, Lexer.normalise(formula.text(value)).replaceAll("\\s", "")));
            case METHOD -> compile(value, methods, "method", "lhs", Call::new).map(call -> arguments.with(name, call));
            case VECTOR -> {
                double[] vector = compiler.constant(value, IF_RANDOM);
                yield vector.length == 0 ? Optional.empty() : Optional.of(arguments.with(name, vector));
            }
            case NUMBER, INTEGER, REST -> {
                double[] number = compiler.constant(value, IF_RANDOM);
                if (number.length > 1) {
                    formula.report(value, name + " must be one number, not a vector; pick an element, as in x[1]");
                }
                yield number.length == 1 ? Optional.of(arguments.with(name, number[0])) : Optional.empty();
            }
        };
    }

    private Optional<String> word(String name, Expr value, List<String> choices) {
        Optional<String> word =
                choices.stream().filter(formula.text(value)::equalsIgnoreCase).findFirst();
        if (word.isEmpty()) {
            formula.report(value, name + " must be " + String.join(" or ", choices));
        }
        return word;
    }
}
