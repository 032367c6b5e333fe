package org.tessera.experiment.internal.compile;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tessera.core.call.Described;
import org.tessera.core.call.Parameter;
import org.tessera.core.model.FormulaFunction;
import org.tessera.experiment.catalog.Catalog;
import org.tessera.experiment.catalog.Registry;
import org.tessera.experiment.internal.diagnostic.ProblemType;
import org.tessera.experiment.internal.syntax.Expr;
import org.tessera.experiment.internal.syntax.Formula;
import org.tessera.experiment.internal.text.Spelling;

/** Looks up the function, distribution, method or model that a call names. */
final class Callees {
    private static final Map<String, String> SPREADSHEET_NAMES = Map.of(
            "average",
            "write mean",
            "stdev",
            "write sd",
            "product",
            "write prod",
            "power",
            "write a ^ b",
            "ceiling",
            "write ceil",
            "int",
            "write floor",
            "rand",
            "add an input \"uniform(0, 1)\"");

    private static final Set<Parameter.Kind> WORDS =
            Set.of(Parameter.Kind.TEXT, Parameter.Kind.FILE, Parameter.Kind.CHOICE);

    private Callees() {}

    /** Returns the function of this name, or reports what was probably meant. */
    static Optional<FormulaFunction> function(Formula formula, Expr.Name callee, Catalog catalog, Scope scope) {
        String name = callee.name();
        String advice = scope.find(name).isPresent()
                ? "write " + name + "[1] for an element, or " + name + " * (...) for a product"
                : catalog.distributions().find(name).isPresent()
                        ? "a distribution belongs in [inputs], under a name that formulas can use"
                        : SPREADSHEET_NAMES.getOrDefault(name.toLowerCase(Locale.ROOT), "");
        if (advice.isEmpty() || catalog.functions().find(name).isPresent()) {
            return find(formula, callee, catalog.functions(), "function");
        }
        formula.report(callee, ProblemType.UNKNOWN_CALLEE.about(name, "function", advice));
        return Optional.empty();
    }

    /** Returns what has this name, or reports the nearest that exists. */
    static <T extends Described> Optional<T> find(Formula formula, Expr.Name name, Registry<T> registry, String kind) {
        Optional<T> found = registry.find(name.name());
        if (found.isEmpty()) {
            String advice = Spelling.choices(registry.names(), "'tessera list' shows them all");
            formula.report(
                    name,
                    ProblemType.UNKNOWN_CALLEE
                            .about(name.name(), kind, advice)
                            .suggesting(Spelling.nearest(name.name(), registry.names())));
        }
        return found;
    }

    /** Returns the names in a distribution's call, less the words such as {@code column=cost} that refer to nothing. */
    static Stream<Expr.Name> names(Expr.Call call, Catalog catalog) {
        if (call.arguments().stream().allMatch(argument -> argument.value() instanceof Expr.Literal)) {
            return Stream.empty();
        }
        List<String> words = catalog.distributions().find(call.callee().name()).stream()
                .flatMap(family -> family.signature().forms().stream().flatMap(List::stream))
                .filter(parameter -> WORDS.contains(parameter.kind()))
                .map(Parameter::name)
                .toList();
        return call.arguments().stream()
                .filter(argument -> argument.name()
                        .filter(name -> words.contains(name.name().toLowerCase(Locale.ROOT)))
                        .isEmpty())
                .flatMap(argument -> argument.value() instanceof Expr.Call inner
                        ? names(inner, catalog)
                        : argument.value().names());
    }
}
