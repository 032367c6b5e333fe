package org.tessera.experiment.internal.compile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tessera.core.distribution.Distribution;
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
    private final Map<List<Object>, Distribution> distributions = new HashMap<>();

    /** A design, and the name under which it is reported: the method's own, with the options as they were written. */
    public record NamedDesign(String name, Design design) {}

    public Compiler(Catalog catalog) {
        this.catalog = catalog;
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
        return new CallCompiler(of(call))
                .compile(
                        catalog.distributions(),
                        "distribution",
                        "normal(mean=0, sd=1); a formula belongs in [values]",
                        (family, arguments) -> distributions.computeIfAbsent(
                                List.of(family, arguments), key -> family.create(arguments)));
    }

    /** Returns the design that a method's call describes. */
    public Optional<NamedDesign> design(Formula call, List<Dimension> dimensions, int size) {
        String options =
                call.root() instanceof Expr.Call written && !written.arguments().isEmpty()
                        ? call.snippet()
                                .text()
                                .substring(written.callee().end(), written.end())
                                .strip()
                                .replaceAll("\\s+", " ")
                        : "";
        return new CallCompiler(of(call))
                .compile(
                        catalog.methods(),
                        "method",
                        "lhs or rds(shift=true)",
                        (method, arguments) -> new NamedDesign(
                                method.signature().name() + options, method.design(arguments, dimensions, size)));
    }
}
