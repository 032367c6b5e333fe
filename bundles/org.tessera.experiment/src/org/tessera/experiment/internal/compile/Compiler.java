package org.tessera.experiment.internal.compile;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Arguments;
import org.tessera.core.distribution.Distribution;
import org.tessera.core.model.Model;
import org.tessera.core.model.Scenario;
import org.tessera.core.model.Simulation;
import org.tessera.core.model.SimulationFamily;
import org.tessera.core.run.Plan;
import org.tessera.core.run.Runner;
import org.tessera.core.sampling.Design;
import org.tessera.core.sampling.Dimension;
import org.tessera.core.sampling.SamplingMethod;
import org.tessera.experiment.catalog.Catalog;
import org.tessera.experiment.internal.core.AutoMethod;
import org.tessera.experiment.internal.program.ProgramBuilder;
import org.tessera.experiment.internal.syntax.Expr;
import org.tessera.experiment.internal.syntax.Formula;

/** Compiles formulas and calls that share one scope and one program. */
public final class Compiler {
    private final Context context;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Scope scope = new Scope();
    private final ProgramBuilder program = new ProgramBuilder();
    private final Events events = new Events();

    /**
     * A design, and the name under which it is reported: the method's own, with the options as they were written.
     *
     * @param pilot the same method at a pilot's size, if its options allow one
     */
    public record NamedDesign(String name, Design design, Design pilot) {}

    public Compiler(Context context) {
        this.context = context;
    }

    Context context() {
        return context;
    }

    /** Notes something that every result should say. */
    public void warn(String warning) {
        warnings.add(warning);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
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
        return context.catalog();
    }

    FormulaCompiler of(Formula formula) {
        return new FormulaCompiler(formula, this);
    }

    /** Returns the distribution that a call describes. */
    public Optional<Distribution> distribution(Formula call) {
        return new DistributionCompiler(call, this).compile(call.root());
    }

    /** Returns the simulation that a call describes. */
    Optional<Simulation> simulation(Formula call) {
        return new CallCompiler(call, this)
                .compile(
                        call.root(),
                        catalog().models(),
                        "model",
                        "queue(servers=1, customers=1000)",
                        SimulationFamily::create);
    }

    /** Returns the design that a method's call describes, for a model and its scenarios. */
    public Optional<NamedDesign> design(Formula call, Model model, List<Scenario> scenarios, int size) {
        String options =
                call.root() instanceof Expr.Call written && !written.arguments().isEmpty()
                        ? call.snippet()
                                .text()
                                .substring(written.callee().end(), written.end())
                                .strip()
                                .replaceAll("\\s+", " ")
                        : "";
        return new CallCompiler(call, this)
                .compile(call.root(), catalog().methods(), "method", "lhs or rds(shift=true)", (method, arguments) -> {
                    if (arguments.flag("along") && model.onDemand().isEmpty() && !scope.hasSimulation()) {
                        throw new ArgumentException(
                                "along=true is for a [model] that draws on demand, and there is none; remove it");
                    }
                    return design(method.signature().name() + options, method, arguments, model, scenarios, size);
                });
    }

    /** Returns the design of every method that can serve a model with no options. */
    public List<NamedDesign> designs(Model model, List<Scenario> scenarios, int size) {
        return catalog().methods().all().stream()
                .filter(method -> !(method instanceof AutoMethod))
                .flatMap(
                        method -> unlessRefused(
                                () -> design(method.signature().name(), method, Arguments.NONE, model, scenarios, size))
                                .stream())
                .toList();
    }

    private static NamedDesign design(
            String name, SamplingMethod method, Arguments arguments, Model model, List<Scenario> scenarios, int size) {
        List<Dimension> real = Scenario.dimensions(model, scenarios);
        // With no valid input the file is refused anyway, but the methods' options can still be checked.
        List<Dimension> dimensions =
                real.isEmpty() && model.onDemand().isEmpty() ? List.of(new Dimension("x", 0)) : real;
        boolean controlled = Stream.concat(Stream.of(model), scenarios.stream().map(Scenario::model))
                .anyMatch(each -> IntStream.range(0, each.outputs().size())
                        .anyMatch(k -> !each.controls(k).isEmpty()));
        Design design = method.design(arguments, dimensions, size);
        Runner.checkServes(design, model);
        // The options may need the full size.
        return new NamedDesign(
                name,
                design,
                controlled
                        ? unlessRefused(() -> method.design(arguments, dimensions, Plan.pilotSize(size)))
                                .orElse(design)
                        : design);
    }

    private static <T> Optional<T> unlessRefused(Supplier<T> factory) {
        try {
            return Optional.of(factory.get());
        } catch (ArgumentException e) {
            return Optional.empty();
        }
    }
}
