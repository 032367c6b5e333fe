package org.tessera.experiment.internal.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tessera.core.distribution.Distribution;
import org.tessera.core.model.Simulation;
import org.tessera.core.model.SimulationFamily;
import org.tessera.experiment.catalog.Catalog;
import org.tessera.experiment.internal.syntax.Formula;

/** Compiles formulas and calls that share one scope and one program. */
public final class Compiler {
    private final Context context;
    private final List<String> warnings = new ArrayList<>();
    private final Scope scope = new Scope();
    private final ModelSteps steps = new ModelSteps();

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
        return warnings.stream().distinct().toList();
    }

    Scope scope() {
        return scope;
    }

    ModelSteps steps() {
        return steps;
    }

    Catalog catalog() {
        return context.catalog();
    }

    FormulaCompiler of(Formula formula) {
        return new FormulaCompiler(formula, this);
    }

    /** Returns the distribution that a call describes. */
    public Optional<Distribution> distribution(Formula call) {
        Optional<Context.CachedDistribution> cached = context.cached(call);
        if (cached.isPresent()) {
            warnings.addAll(cached.get().warnings());
            return Optional.of(cached.get().distribution());
        }
        int known = warnings.size();
        Optional<Distribution> made = new DistributionCompiler(call, this).compile(call.root());
        if (made.isPresent() && call.root().names().findAny().isEmpty()) {
            context.cache(
                    call,
                    new Context.CachedDistribution(made.get(), List.copyOf(warnings.subList(known, warnings.size()))));
        }
        return made;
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
}
