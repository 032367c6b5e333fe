package org.tessera.experiment.internal.compile;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tessera.experiment.internal.program.Term;
import org.tessera.experiment.internal.syntax.Expr;

/** What the names in a formula stand for. */
final class Scope {
    private final Map<String, List<Term>> values = new LinkedHashMap<>();
    private final Set<String> vectors = new HashSet<>();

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

    /** Notes that a name is written as a vector, though it may have one element. */
    void markVector(String name) {
        vectors.add(name);
    }

    /** Tells whether a vector takes any part in a formula. */
    boolean involvesVector(Expr node) {
        return node instanceof Expr.Vector
                || node instanceof Expr.Name name && vectors.contains(name.name())
                || node.children().stream().anyMatch(this::involvesVector);
    }

    Set<String> names() {
        return values.keySet();
    }
}
