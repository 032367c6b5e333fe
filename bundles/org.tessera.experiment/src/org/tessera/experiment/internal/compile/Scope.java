package org.tessera.experiment.internal.compile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tessera.experiment.internal.program.Term;

/** What the names in a formula stand for. */
final class Scope {
    private final Map<String, List<Term>> values = new LinkedHashMap<>();

    Scope() {
        define("pi", List.of(new Term.Constant(Math.PI)));
        define("true", List.of(new Term.Constant(1)));
        define("false", List.of(new Term.Constant(0)));
    }

    /** No terms mean that the definition has a problem, which its uses need not report again. */
    void define(String name, List<Term> terms) {
        values.put(name, terms);
    }

    Optional<List<Term>> find(String name) {
        return Optional.ofNullable(values.get(name));
    }

    Set<String> names() {
        return values.keySet();
    }
}
