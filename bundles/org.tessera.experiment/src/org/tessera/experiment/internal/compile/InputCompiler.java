package org.tessera.experiment.internal.compile;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Numerals;
import org.tessera.core.distribution.Distribution;
import org.tessera.core.model.Input;
import org.tessera.core.sampling.Dimension;
import org.tessera.experiment.internal.diagnostic.DiagnosticException;
import org.tessera.experiment.internal.diagnostic.ProblemType;
import org.tessera.experiment.internal.syntax.Expr;
import org.tessera.experiment.internal.syntax.Formula;
import org.tessera.experiment.internal.toml.Node;
import org.tessera.program.internal.Term;

/** Compiles the entries of [inputs], and keeps the columns of each. */
final class InputCompiler {
    private static final int MOST_CONTROLS = 100;
    private static final int MOST_ELEMENTS = 100_000;

    private final ModelContext context;
    private final Map<String, Input> inputs = new HashMap<>();
    private final Map<String, List<Term>> columns = new HashMap<>();
    private final Map<Term, Dimension> dimensions = new HashMap<>();

    InputCompiler(ModelContext context) {
        this.context = context;
    }

    /** Returns an input, unless it has a problem. */
    Optional<Input> find(String name) {
        return Optional.ofNullable(inputs.get(name));
    }

    List<Term> columns(String name) {
        return columns.getOrDefault(name, List.of());
    }

    /** Returns the terms for formulas. A bad distribution still gets columns, so that its uses are checked. */
    List<Term> compile(Definition definition) {
        String name = definition.name();
        Optional<Distribution> distribution = distribution(definition);
        int count = !definition.options().containsKey("count")
                ? 1
                : definition.option("count").stream().mapToInt(this::count).sum();
        if (count > MOST_ELEMENTS - dimensions.size()) {
            context.steps().markTooLarge();
            throw new DiagnosticException(
                    ProblemType.TOO_MANY_INPUT_ELEMENTS.about(name, Numerals.grouped(MOST_ELEMENTS)));
        }
        List<Term> own = context.steps().inputs(count);
        columns.put(name, own);
        IntStream.range(0, count).forEach(element -> dimensions.put(own.get(element), new Dimension(name, element)));
        if (distribution.isEmpty() || count == 0) {
            return own;
        }
        Distribution drawn = distribution.get();
        boolean frozen = drawn.quantile(0) == drawn.quantile(1);
        inputs.put(name, new Input(name, drawn, count));
        for (Formula proposal : definition.option("proposal")) {
            try {
                inputs.put(
                        name,
                        new Input(
                                name,
                                drawn,
                                count,
                                context.distribution(proposal).filter(any -> !frozen)));
            } catch (ArgumentException e) {
                proposal.report(proposal.root(), ProblemType.REFUSED.about(name, String.valueOf(e.getMessage())));
            }
        }
        if (isZeroOrOne(drawn)) {
            context.steps().markEvents(own);
        }
        // A frozen input keeps its dimensions, so that the other inputs keep their points.
        return frozen ? Collections.nCopies(count, new Term.Constant(drawn.quantile(0))) : own;
    }

    private static boolean isZeroOrOne(Distribution distribution) {
        return distribution.discrete()
                && distribution.density(0) + distribution.density(1) >= 1 - 1e-15
                && distribution.quantile(1) == 1;
    }

    /** Returns an input's distribution. A bare number, which only a scenario can give, freezes the input. */
    private Optional<Distribution> distribution(Definition definition) {
        Formula formula = definition.parts().getFirst();
        return formula.root() instanceof Expr.Literal number
                        && formula.snippet().text().equals(Node.PLACEHOLDER)
                ? Optional.of(DistributionCompiler.constant(number.value()))
                : context.distribution(formula);
    }

    private int count(Formula formula) {
        double[] count = context.compilerOf(formula)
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
                    ProblemType.WRONG_VALUE.about(
                            "count", "a whole number from 1 to " + Numerals.grouped(FormulaCompiler.LONGEST_VECTOR)));
        }
        return 0;
    }

    /** Returns the elements that a name such as x or x[2] stands for, frozen or not; none if it has a problem. */
    List<Dimension> elements(Formula name) {
        Expr target = name.root() instanceof Expr.Index index ? index.target() : name.root();
        if (context.compilerOf(name).compile(name.root()).isEmpty()) {
            return List.of();
        }
        if (!(target instanceof Expr.Name input) || !columns.containsKey(input.name())) {
            name.report(name.root(), ProblemType.CORRELATED_NON_INPUT.about(name.text(name.root())));
            return List.of();
        }
        DoubleStream places = name.root() instanceof Expr.Index index
                ? Arrays.stream(context.compilerOf(name).constant(index.index(), "write a number"))
                : IntStream.rangeClosed(1, columns(input.name()).size()).asDoubleStream();
        return places.mapToObj(place -> new Dimension(input.name(), (int) place - 1))
                .toList();
    }

    /** Returns the elements of inputs that an output names as its controls. Frozen ones are left out. */
    List<Dimension> controls(Definition output) {
        var controls = new LinkedHashSet<Dimension>();
        for (Formula control : output.option("controls")) {
            for (Term term : context.compilerOf(control).compile(control.root())) {
                Optional<Dimension> dimension = Optional.ofNullable(dimensions.get(term));
                if (dimension.isEmpty() && term instanceof Term.Column) {
                    control.report(
                            control.root(), ProblemType.CONTROL_NOT_AN_INPUT.about(control.text(control.root())));
                } else if (dimension
                        .flatMap(own -> find(own.input()))
                        .filter(input -> !Double.isFinite(input.distribution().mean()))
                        .isPresent()) {
                    control.report(
                            control.root(), ProblemType.CONTROL_WITHOUT_MEAN.about(control.text(control.root())));
                } else {
                    dimension.filter(own -> inputs.containsKey(own.input())).ifPresent(controls::add);
                }
            }
        }
        if (controls.size() > MOST_CONTROLS) {
            output.node().report(ProblemType.TOO_MANY_CONTROLS.about(output.name(), MOST_CONTROLS));
        }
        return List.copyOf(controls);
    }
}
