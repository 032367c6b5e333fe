package org.tessera.experiment.internal.compile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.distribution.Distribution;
import org.tessera.core.model.Model;
import org.tessera.core.model.Scenario;
import org.tessera.core.model.Simulation;
import org.tessera.core.model.SimulationFamily;
import org.tessera.core.run.Plan;
import org.tessera.core.run.Runner;
import org.tessera.core.sampling.Design;
import org.tessera.core.sampling.Dimension;
import org.tessera.experiment.catalog.Catalog;
import org.tessera.experiment.internal.program.ProgramBuilder;
import org.tessera.experiment.internal.syntax.Expr;
import org.tessera.experiment.internal.syntax.Formula;

/** Compiles formulas and calls that share one scope and one program. */
public final class Compiler {
    private final Catalog catalog;
    private final Scope scope = new Scope();
    private final ProgramBuilder program = new ProgramBuilder();
    private final Events events = new Events();
    private final Map<List<Object>, Distribution> distributions;

    /**
     * A design, and the name under which it is reported: the method's own, with the options as they were written.
     *
     * @param pilot the same method at a pilot's size, if its options allow one
     */
    public record NamedDesign(String name, Design design, Design pilot) {}

    public Compiler(Catalog catalog) {
        this(catalog, new HashMap<>());
    }

    private Compiler(Catalog catalog, Map<List<Object>, Distribution> distributions) {
        this.catalog = catalog;
        this.distributions = distributions;
    }

    /** Returns a compiler for a scenario, which shares only the distributions. */
    Compiler sibling() {
        return new Compiler(catalog, distributions);
    }

    Scope scope() {
        return scope;
    }

    ProgramBuilder program() {
        return program;
    }

    Events events() {
        return events;
    }

    Catalog catalog() {
        return catalog;
    }

    FormulaCompiler of(Formula formula) {
        return new FormulaCompiler(formula, this);
    }

    /** Returns the distribution that a call describes. Equal calls give the same one, and so share its table. */
    public Optional<Distribution> distribution(Formula call) {
        return new CallCompiler(call, this)
                .compile(
                        catalog.distributions(),
                        "distribution",
                        "normal(mean=0, sd=1); a formula belongs in [values]",
                        (family, arguments) -> distributions.computeIfAbsent(
                                List.of(family, arguments), key -> family.create(arguments)));
    }

    /** Returns the simulation that a call describes. */
    Optional<Simulation> simulation(Formula call) {
        return new CallCompiler(call, this)
                .compile(catalog.models(), "model", "queue(servers=1, customers=1000)", SimulationFamily::create);
    }

    /** Returns the design that a method's call describes, for a model and its scenarios. */
    public Optional<NamedDesign> design(Formula call, Model model, List<Scenario> scenarios, int size) {
        List<Dimension> real = Scenario.dimensions(model, scenarios);
        // With no valid input the file is refused anyway, but the methods' options can still be checked.
        List<Dimension> dimensions =
                real.isEmpty() && model.onDemand().isEmpty() ? List.of(new Dimension("x", 0)) : real;
        boolean controlled = Stream.concat(Stream.of(model), scenarios.stream().map(Scenario::model))
                .anyMatch(each -> IntStream.range(0, each.outputs().size())
                        .anyMatch(k -> !each.controls(k).isEmpty()));
        String options =
                call.root() instanceof Expr.Call written && !written.arguments().isEmpty()
                        ? call.snippet()
                                .text()
                                .substring(written.callee().end(), written.end())
                                .strip()
                                .replaceAll("\\s+", " ")
                        : "";
        return new CallCompiler(call, this)
                .compile(catalog.methods(), "method", "lhs or rds(shift=true)", (method, arguments) -> {
                    Design design = method.design(arguments, dimensions, size);
                    Runner.checkServes(design, model);
                    return new NamedDesign(
                            method.signature().name() + options,
                            design,
                            controlled
                                    ? smaller(() -> method.design(arguments, dimensions, Plan.pilotSize(size)))
                                            .orElse(design)
                                    : design);
                });
    }

    private static Optional<Design> smaller(Supplier<Design> pilot) {
        try {
            return Optional.of(pilot.get());
        } catch (ArgumentException e) {
            // The options need the full size.
            return Optional.empty();
        }
    }
}
