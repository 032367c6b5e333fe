package org.tessera.experiment.internal.compile;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Arguments;
import org.tessera.core.model.Model;
import org.tessera.core.model.Scenario;
import org.tessera.core.run.Plan;
import org.tessera.core.run.Runner;
import org.tessera.core.sampling.Design;
import org.tessera.core.sampling.Dimension;
import org.tessera.core.sampling.SamplingMethod;
import org.tessera.experiment.internal.core.AutoMethod;
import org.tessera.experiment.internal.syntax.Expr;
import org.tessera.experiment.internal.syntax.Formula;

/** Turns the calls of sampling methods into designs for a model and its scenarios. */
public final class DesignCompiler {
    /**
     * A design, and the name under which it is reported: the method's own, with the options as they were written.
     *
     * @param pilot the same method at a pilot's size, if its options allow one
     */
    public record NamedDesign(String name, Design design, Design pilot) {}

    private final ModelContext context;

    /** Takes the context of the base model, whose constants the options may use. */
    public DesignCompiler(ModelContext context) {
        this.context = context;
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
        return new CallCompiler(call, context)
                .compile(
                        call.root(),
                        context.catalog().methods(),
                        "method",
                        "lhs or rds(shift=true)",
                        (method, arguments) -> {
                            if (arguments.flag("along")
                                    && model.onDemand().isEmpty()
                                    && !context.scope().hasSimulation()) {
                                throw new ArgumentException("along=true is for a [model] that draws on demand, "
                                        + "and there is none; remove it");
                            }
                            return design(
                                    method.signature().name() + options, method, arguments, model, scenarios, size);
                        });
    }

    /** Returns the design of every method that can serve a model with no options. */
    public List<NamedDesign> designs(Model model, List<Scenario> scenarios, int size) {
        return context.catalog().methods().all().stream()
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
