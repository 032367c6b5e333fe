package org.tessera.core.call;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The name and parameters of something that an experiment can call.
 *
 * @param name lower-case letters, digits and underscores
 * @param summary one line on what it is or when to use it
 * @param forms the parameter lists that it accepts. A distribution with several takes named arguments only
 */
public record Signature(String name, String summary, List<List<Parameter>> forms) {
    public Signature {
        if (!name.matches("[a-z][a-z0-9_]*")) {
            throw new IllegalArgumentException("'" + name + "' is not made of lower-case letters, digits and _");
        }
        if (forms.isEmpty()) {
            throw new IllegalArgumentException(name + " needs a parameter list, even an empty one");
        }
        forms = forms.stream().map(List::copyOf).toList();
    }

    /** Returns a signature with one form. */
    public static Signature of(String name, String summary, List<Parameter> parameters) {
        return new Signature(name, summary, List.of(parameters));
    }

    /** Returns each form as a user would write it, with = after an argument that is best or only given by name. */
    public List<String> usages() {
        boolean sameLength =
                forms.size() > 1 && forms.stream().map(List::size).distinct().count() == 1;
        return forms.stream()
                .map(form -> form.stream()
                        .map(parameter -> parameter.kind() == Parameter.Kind.REST
                                ? "..."
                                : parameter.name() + (sameLength || !parameter.required() ? "=" : ""))
                        .collect(Collectors.joining(", ")))
                .map(parameters -> parameters.isEmpty() ? name : name + "(" + parameters + ")")
                .toList();
    }

    /** Returns this signature with one more form. */
    public Signature or(List<Parameter> parameters) {
        var all = new ArrayList<>(forms);
        all.add(parameters);
        return new Signature(name, summary, all);
    }
}
