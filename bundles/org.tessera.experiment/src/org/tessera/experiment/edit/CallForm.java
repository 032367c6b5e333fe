package org.tessera.experiment.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tessera.core.call.Described;
import org.tessera.core.call.Parameter;
import org.tessera.core.call.Signature;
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
        for (Signature signature :
                registry.find(name).map(Described::signature).stream().toList()) {
            for (List<Parameter> form : signature.forms()) {
                var arguments = new HashMap<String, String>();
                for (int i = 0; i < written.size(); i++) {
                    String positional = i < form.size() && signature.forms().size() == 1
                            ? form.get(i).name()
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
