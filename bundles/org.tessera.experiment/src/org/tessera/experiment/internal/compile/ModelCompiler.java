package org.tessera.experiment.internal.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Numerals;
import org.tessera.core.distribution.Distribution;
import org.tessera.core.model.Input;
import org.tessera.core.model.Kernel;
import org.tessera.core.model.Model;
import org.tessera.experiment.internal.compile.Definition.Table;
import org.tessera.experiment.internal.program.Program;
import org.tessera.experiment.internal.program.Term;
import org.tessera.experiment.internal.syntax.Formula;
import org.tessera.experiment.internal.toml.Node;

/** Compiles the tables [inputs], [values] and [outputs] into a model. */
public final class ModelCompiler {
    private static final int MOST_OUTPUTS = 10_000;

    private record FormulaModel(List<Input> inputs, List<String> outputs, List<Kind> kinds, Program program)
            implements Model {
        @Override
        public Kind kind(int output) {
            return kinds.get(output);
        }

        @Override
        public Kernel kernel() {
            return program.kernel();
        }
    }

    private final Compiler compiler;
    private final Scope scope;
    private final Map<String, Definition> definitions = new LinkedHashMap<>();
    private final List<Definition> outputs = new ArrayList<>();
    private final Map<String, Input> inputs = new HashMap<>();
    private final Map<String, List<Term>> inputColumns = new HashMap<>();

    private ModelCompiler(Compiler compiler) {
        this.compiler = compiler;
        scope = compiler.scope();
    }

    /**
     * Returns the model, less whatever has a problem.
     *
     * @param tables the entries of the file's top level
     * @param brokenKeys the keys of lines that did not parse
     */
    public static Model compile(Compiler compiler, Map<String, Node> tables, Set<String> brokenKeys) {
        var model = new ModelCompiler(compiler);
        for (Table table : Table.values()) {
            Node node = tables.get(table.key());
            if (node != null) {
                node.entries().values().forEach(entry -> model.declare(Definition.read(table, entry)));
            }
        }
        brokenKeys.forEach(key -> model.scope.define(key, List.of()));
        model.definitions.keySet().forEach(name -> model.scope.define(name, List.of()));
        DependencyOrder.of(model.definitions).forEach(model::define);
        return model.assemble();
    }

    private void declare(Definition definition) {
        Definition earlier = definitions.get(definition.name());
        if (!definitions.containsKey(definition.name())) {
            definitions.put(definition.name(), definition);
        } else if (!definition.showsNamesake()) {
            definition
                    .node()
                    .reportKey("'" + definition.name() + "' is already defined in ["
                            + earlier.table().key() + "]; rename one of them");
            return;
        }
        if (definition.table() == Table.OUTPUTS) {
            outputs.add(definition);
        }
    }

    private void define(Definition definition) {
        if (definition.parts().isEmpty()) {
            return;
        }
        if (definition.parts().size() > 1
                || definition.table() != Table.INPUTS
                        && scope.involvesVector(definition.parts().getFirst().root())) {
            scope.markVector(definition.name());
        }
        try {
            scope.define(definition.name(), definition.table() == Table.INPUTS ? input(definition) : value(definition));
        } catch (ArgumentException e) {
            definition.node().report(String.valueOf(e.getMessage()));
        }
    }

    private List<Term> value(Definition definition) {
        return FormulaCompiler.join(definition.parts().stream()
                .map(part -> compiler.of(part).compile(part.root()))
                .toList());
    }

    /** An input with a bad distribution still gets its columns, so that the formulas that use it are checked. */
    private List<Term> input(Definition definition) {
        Optional<Distribution> distribution =
                compiler.distribution(definition.parts().getFirst());
        int count =
                definition.parts().size() == 1 ? 1 : count(definition.parts().getLast());
        List<Term> columns = compiler.program().columns(count);
        if (distribution.isEmpty() || count == 0) {
            return columns;
        }
        Distribution drawn = distribution.get();
        inputs.put(definition.name(), new Input(definition.name(), drawn, count));
        inputColumns.put(definition.name(), columns);
        compiler.events().note(drawn, columns);
        // A frozen input keeps its dimensions, so that the other inputs keep their points.
        return drawn.quantile(0) == drawn.quantile(1)
                ? Collections.nCopies(count, new Term.Constant(drawn.quantile(0)))
                : columns;
    }

    private int count(Formula formula) {
        double[] count = compiler.of(formula)
                .constant(
                        formula.root(),
                        "draw the most that may be needed and sum the first n: sum(x * (cumsum(1 + 0 * x) <= n))");
        if (count.length == 1
                && count[0] >= 1
                && count[0] <= FormulaCompiler.LONGEST_VECTOR
                && count[0] == Math.rint(count[0])) {
            return (int) count[0];
        }
        if (count.length > 0) {
            formula.report(
                    formula.root(),
                    "count must be a whole number from 1 to " + Numerals.grouped(FormulaCompiler.LONGEST_VECTOR));
        }
        return 0;
    }

    private Model assemble() {
        var ordered = new ArrayList<Input>();
        var columns = new ArrayList<Term>();
        for (Definition definition : definitions.values()) {
            if (definition.table() == Table.INPUTS) {
                Optional.ofNullable(inputs.get(definition.name())).ifPresent(ordered::add);
                columns.addAll(inputColumns.getOrDefault(definition.name(), terms(definition)));
            }
        }
        var names = new ArrayList<String>();
        var results = new ArrayList<Term>();
        for (Definition output : outputs) {
            List<Term> terms = terms(output);
            if (terms.stream()
                    .anyMatch(term -> term instanceof Term.Constant(double value) && !Double.isFinite(value))) {
                output.node()
                        .report("the output " + output.name()
                                + " is never a finite number; "
                                + "look for a division by 0, a log or root out of range, or flows with no irr");
            }
            if (names.size() + terms.size() > MOST_OUTPUTS) {
                output.node()
                        .report("this makes more than " + Numerals.grouped(MOST_OUTPUTS)
                                + " outputs; reduce a vector with sum or mean, or pick elements");
                break;
            }
            for (int i = 0; i < terms.size(); i++) {
                names.add(terms.size() == 1 ? output.name() : output.name() + "[" + (i + 1) + "]");
            }
            results.addAll(terms);
        }
        return new FormulaModel(
                List.copyOf(ordered),
                List.copyOf(names),
                results.stream().map(this::kind).toList(),
                compiler.program().build(columns, results));
    }

    private Model.Kind kind(Term output) {
        return output instanceof Term.Constant
                ? Model.Kind.CONSTANT
                : compiler.events().contains(output) ? Model.Kind.EVENT : Model.Kind.QUANTITY;
    }

    private List<Term> terms(Definition definition) {
        return scope.find(definition.name()).orElseThrow();
    }
}
