package org.tessera.experiment.internal.compile;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.tessera.experiment.internal.syntax.Expr;
import org.tessera.experiment.internal.syntax.Formula;
import org.tessera.experiment.internal.syntax.Lexer;
import org.tessera.experiment.internal.text.Spelling;
import org.tessera.experiment.internal.toml.Node;

/**
 * One entry of [inputs], [values] or [outputs], parsed.
 *
 * @param parts an input's distribution and then perhaps its count, or else the elements of the value; none if the entry
 *     has a problem
 */
record Definition(Table table, String name, Node node, List<Formula> parts) {
    /** Where a definition stands. */
    enum Table {
        INPUTS,
        VALUES,
        OUTPUTS;

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final String DISTRIBUTION =
            "a distribution in quotes, such as \"normal(mean=0, sd=1)\"; a constant belongs in [values]";

    static Definition read(Table table, Node entry) {
        String name = Lexer.normalise(entry.key());
        if (!Lexer.isName(name)) {
            String repaired = name.replaceAll("[^\\p{L}\\p{M}\\p{Nd}_]+", "_");
            entry.reportKey("'" + name
                    + "' cannot be a name, because formulas could not refer to it; use letters, "
                    + "digits and _, and start with a letter"
                    + (Lexer.isName(repaired) ? ", as in " + repaired : ""));
        }
        List<Optional<Formula>> parts = switch (table) {
            case INPUTS -> input(entry);
            case VALUES -> elements(entry);
            case OUTPUTS ->
                entry.isTable()
                        ? required(entry, entry.entries(List.of("formula")), "formula")
                                .map(Definition::elements)
                                .orElse(List.of())
                        : elements(entry);
        };
        boolean parsed = parts.stream().allMatch(Optional::isPresent);
        return new Definition(
                table, name, entry, parsed ? parts.stream().map(Optional::get).toList() : List.of());
    }

    private static List<Optional<Formula>> input(Node entry) {
        if (!entry.isTable()) {
            return List.of(entry.text(DISTRIBUTION).flatMap(Formula::parse));
        }
        Map<String, Node> keys = entry.entries(List.of("dist", "count"));
        Optional<Formula> distribution = required(entry, keys, "dist")
                .flatMap(dist -> dist.text(DISTRIBUTION))
                .flatMap(Formula::parse);
        Node count = keys.get("count");
        return count == null ? List.of(distribution) : List.of(distribution, formula(count));
    }

    private static Optional<Node> required(Node table, Map<String, Node> keys, String key) {
        // A misspelt key has been reported already.
        if (!keys.containsKey(key)
                && keys.keySet().stream()
                        .noneMatch(
                                other -> Spelling.nearest(other, List.of(key)).isPresent())) {
            table.reportKey("'" + table.key() + "' needs the key " + key + "; write " + table.key() + " = { " + key
                    + " = \"...\" }");
        }
        return Optional.ofNullable(keys.get(key));
    }

    private static List<Optional<Formula>> elements(Node entry) {
        List<Node> elements = entry.elements();
        if (elements.isEmpty()) {
            entry.report("the list is empty; give it one element at least");
        }
        return elements.stream().map(Definition::formula).toList();
    }

    private static Optional<Formula> formula(Node node) {
        Object value = node.value();
        double number = value instanceof Number given
                ? given.doubleValue()
                : value instanceof Boolean flag ? flag ? 1 : 0 : Double.NaN;
        if (Double.isFinite(number)) {
            return Optional.of(new Formula(node.snippet(), new Expr.Literal(0, 1, number)));
        }
        return node.text("a finite number, a formula in quotes, or a list of those")
                .flatMap(Formula::parse);
    }

    /** Returns the names that this definition uses. */
    List<String> uses() {
        return parts.stream()
                .flatMap(part -> part.root().names())
                .map(Expr.Name::name)
                .distinct()
                .toList();
    }

    /** Tells whether this is an output such as {@code x = "x"}, which only shows the input or value of its name. */
    boolean showsNamesake() {
        return table == Table.OUTPUTS
                && parts.size() == 1
                && parts.getFirst().root() instanceof Expr.Name only
                && only.name().equals(name);
    }
}
