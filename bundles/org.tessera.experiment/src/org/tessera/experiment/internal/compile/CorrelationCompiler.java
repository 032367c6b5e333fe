package org.tessera.experiment.internal.compile;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tessera.core.call.Numerals;
import org.tessera.core.model.Correlation;
import org.tessera.core.sampling.Dimension;
import org.tessera.experiment.internal.syntax.Formula;
import org.tessera.experiment.internal.toml.Node;

/** Gathers the tables [[correlation]] into one matrix. A pair that none of them names has the rank 0. */
final class CorrelationCompiler {
    private static final int MOST_ELEMENTS = 300;

    private final Compiler compiler;
    private final InputCompiler inputs;
    private final Map<Set<Dimension>, Double> pairs = new HashMap<>();

    CorrelationCompiler(Compiler compiler, InputCompiler inputs) {
        this.compiler = compiler;
        this.inputs = inputs;
    }

    /** Takes the model's dimensions, in whose order the inputs are mixed. */
    Correlation compile(List<Node> tables, List<Dimension> all) {
        tables.forEach(this::read);
        Set<Dimension> named = pairs.keySet().stream().flatMap(Set::stream).collect(Collectors.toSet());
        List<Dimension> dimensions = all.stream().filter(named::contains).toList();
        if (dimensions.size() > MOST_ELEMENTS) {
            tables.getLast()
                    .report("more than " + MOST_ELEMENTS
                            + " elements are correlated; let a common factor drive them in a formula instead");
            return Correlation.NONE;
        }
        double[][] ranks = new double[dimensions.size()][];
        Arrays.setAll(
                ranks,
                i -> dimensions.stream()
                        .mapToDouble(other -> other.equals(dimensions.get(i))
                                ? 1
                                : pairs.getOrDefault(Set.of(dimensions.get(i), other), 0.0))
                        .toArray());
        var correlation = Correlation.of(dimensions, ranks);
        if (correlation.largestChange() > 0) {
            compiler.warn("The correlations contradict each other (their matrix is not positive semidefinite), "
                    + "so the nearest valid ones are used. The largest change is "
                    + Numerals.plain(new BigDecimal(correlation.largestChange(), new MathContext(2)).doubleValue())
                    + ". A pair that is not named counts as 0.");
        }
        return correlation;
    }

    private void read(Node table) {
        if (!table.isTable()) {
            table.reportKey(
                    "a correlation is a table; write [[correlation]] on a line of its own, with inputs and rank below");
            return;
        }
        Map<String, Node> keys = table.entries(List.of("inputs", "rank", "matrix"));
        Optional<Node> listed = table.entry("inputs");
        Optional<Node> given = table.entry("rank").or(() -> table.entry("matrix"));
        if (listed.isEmpty() || given.isEmpty() || keys.containsKey("rank") && keys.containsKey("matrix")) {
            if (List.of("inputs", "rank", "matrix").containsAll(keys.keySet())) {
                table.report("a correlation needs inputs, such as [\"a\", \"b\"], and either rank = 0.5 or a matrix");
            }
            return;
        }
        List<List<Dimension>> parts = listed.get().elements().stream()
                .map(name -> name.text("a list of inputs in quotes")
                        .flatMap(Formula::parse)
                        .map(inputs::elements)
                        .orElse(List.of()))
                .toList();
        List<Dimension> members = parts.stream().flatMap(List::stream).toList();
        if (parts.stream().anyMatch(List::isEmpty)) {
            return;
        }
        if (members.size() < 2
                || members.size() > MOST_ELEMENTS
                || Set.copyOf(members).size() < members.size()) {
            listed.get().report("list from 2 to " + MOST_ELEMENTS + " inputs or elements, each once");
        } else if (keys.containsKey("rank")) {
            rank(given.get())
                    .ifPresent(rank -> members.forEach(
                            a -> members.stream().filter(b -> a != b).forEach(b -> set(a, b, rank, given.get()))));
        } else {
            matrix(given.get(), members);
        }
    }

    /** A row may stop at the diagonal. */
    private void matrix(Node matrix, List<Dimension> members) {
        List<Node> rows = matrix.elements();
        int n = members.size();
        if (rows.size() != n
                || IntStream.range(0, n)
                        .anyMatch(i -> rows.get(i).elements().size() != n
                                && rows.get(i).elements().size() != i + 1)) {
            matrix.report("the matrix needs " + n + " rows of " + n
                    + " numbers, one for each input or element; a row may stop at the diagonal");
            return;
        }
        for (int i = 0; i < n; i++) {
            List<Node> row = rows.get(i).elements();
            for (int j = 0; j < row.size(); j++) {
                OptionalDouble rank = rank(row.get(j));
                if (rank.isPresent() && i != j) {
                    set(members.get(i), members.get(j), rank.getAsDouble(), row.get(j));
                } else if (rank.orElse(1) != 1) {
                    row.get(j).report("an input's correlation with itself is 1; write that on the diagonal");
                }
            }
        }
    }

    private OptionalDouble rank(Node node) {
        OptionalDouble rank = Definition.formula(node)
                .map(formula -> new CallCompiler(formula, compiler).number("a rank correlation", formula.root()))
                .orElse(OptionalDouble.empty());
        if (!(Math.abs(rank.orElse(0)) <= 1)) {
            node.report("a rank correlation lies from -1 to 1; for 40% write 0.4");
            return OptionalDouble.empty();
        }
        return rank;
    }

    private void set(Dimension a, Dimension b, double rank, Node place) {
        double earlier = pairs.computeIfAbsent(Set.of(a, b), any -> rank);
        if (earlier != rank) {
            place.report("this pair of inputs already has the correlation " + Numerals.plain(earlier)
                    + "; give each pair one value, and make a matrix symmetric");
        }
    }
}
