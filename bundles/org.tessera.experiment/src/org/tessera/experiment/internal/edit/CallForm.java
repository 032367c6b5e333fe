package org.tessera.experiment.internal.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tessera.core.call.Described;
import org.tessera.core.call.Parameter;
import org.tessera.core.call.Parameter.Kind;
import org.tessera.core.call.Signature;
import org.tessera.core.distribution.DistributionFamily;
import org.tessera.experiment.catalog.Registry;
import org.tessera.experiment.internal.syntax.Expr;
import org.tessera.experiment.internal.syntax.Formula;
import org.tessera.experiment.internal.text.Source;

/**
 * The call of a distribution or a method as a form shows it: one of its parameter lists, and a text for each argument.
 *
 * @param arguments by parameter name; one that is left out is absent
 */
public record CallForm(Signature signature, List<Parameter> parameters, Map<String, String> arguments) {
    public CallForm {
        arguments = Map.copyOf(arguments);
    }

    /**
     * Returns the parameter lists that a form offers: for a distribution also those of percentiles and of moments, all
     * with bounds.
     */
    public static List<List<Parameter>> forms(Described callee) {
        List<List<Parameter>> own = callee.signature().forms();
        if (!(callee instanceof DistributionFamily family)) {
            return own;
        }
        List<Parameter> percentiles = switch (family.percentiles()) {
            case 1 -> Parameter.numbers("p50=0.5");
            case 2 -> Parameter.numbers("p10=0.2", "p90=0.8");
            case 3 -> Parameter.numbers("p10=10", "p50=14", "p90=20");
            default -> List.of();
        };
        Stream<List<Parameter>> usual = Stream.concat(
                        own.stream(),
                        Stream.of(percentiles)
                                .filter(form -> !form.isEmpty()
                                        && !own.getFirst().getFirst().name().equals("p10")))
                .map(CallForm::bounded);
        return Stream.concat(usual, family.momentForms().stream().map(CallForm::bounded))
                .toList();
    }

    private static List<Parameter> bounded(List<Parameter> form) {
        return Stream.concat(
                        form.stream(),
                        Stream.of("lower", "upper")
                                .map(name -> Parameter.of(name, Kind.NUMBER).orElse("none")))
                .toList();
    }

    /** Returns a call with the example of each required parameter. */
    public static CallForm example(Signature signature, List<Parameter> parameters) {
        return new CallForm(
                signature,
                parameters,
                parameters.stream()
                        .filter(Parameter::required)
                        .collect(Collectors.toMap(Parameter::name, Parameter::example)));
    }

    /** Reads a call, unless it is not one that a form could show without loss. */
    public static Optional<CallForm> parse(String text, Registry<? extends Described> registry) {
        Optional<Formula> parsed = Formula.parse(new Source("", text).whole());
        Expr root = parsed.map(Formula::root).orElse(new Expr.Literal(0, 0, 0));
        List<Expr.Argument> written = root instanceof Expr.Call call ? call.arguments() : List.of();
        String name = root instanceof Expr.Call call
                ? call.callee().name()
                : root instanceof Expr.Name only ? only.name() : "";
        for (Described callee : registry.find(name).stream().toList()) {
            Signature signature = callee.signature();
            var offered = new ArrayList<>(forms(callee));
            List<String> levels = written.stream()
                    .flatMap(argument -> argument.name().stream())
                    .map(key -> key.name().toLowerCase(Locale.ROOT))
                    .filter(key -> key.matches("p\\d+(_\\d+)?"))
                    .toList();
            if (callee instanceof DistributionFamily && !levels.isEmpty()) {
                offered.add(bounded(Parameter.numbers(levels.toArray(String[]::new))));
            }
            for (List<Parameter> form : offered) {
                var arguments = new HashMap<String, String>();
                for (int i = 0; i < written.size(); i++) {
                    String positional = i < signature.forms().getFirst().size()
                                    && signature.forms().size() == 1
                            ? signature.forms().getFirst().get(i).name()
                            : "";
                    arguments.put(
                            written.get(i)
                                    .name()
                                    .map(key -> key.name().toLowerCase(Locale.ROOT))
                                    .orElse(positional),
                            parsed.orElseThrow().text(written.get(i)));
                }
                if (arguments.size() == written.size()
                        && form.stream().map(Parameter::name).toList().containsAll(arguments.keySet())) {
                    return Optional.of(new CallForm(signature, form, arguments));
                }
            }
        }
        return Optional.empty();
    }

    /** Returns this call with one argument changed, or left out if the text is blank. */
    public CallForm with(String parameter, String text) {
        var changed = new HashMap<>(arguments);
        changed.put(parameter, text.strip());
        changed.values().removeIf(String::isEmpty);
        return new CallForm(signature, parameters, changed);
    }

    /** Returns the callee with its required parameters, for a list of choices. */
    public String label() {
        return parameters.stream()
                .filter(Parameter::required)
                .map(Parameter::name)
                .collect(Collectors.joining(", ", signature.name() + "(", ")"))
                .replace("()", "");
    }

    /** Returns the call as it is written in a file, with every argument named. */
    public String text() {
        String named = parameters.stream()
                .map(Parameter::name)
                .filter(arguments::containsKey)
                .map(name -> name + "=" + arguments.get(name))
                .collect(Collectors.joining(", "));
        return named.isEmpty() ? signature.name() : signature.name() + "(" + named + ")";
    }
}
