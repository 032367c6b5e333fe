package org.tessera.experiment.internal.compile;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Parameter;
import org.tessera.core.call.Parameter.Kind;
import org.tessera.core.call.Signature;
import org.tessera.core.distribution.Distribution;
import org.tessera.core.distribution.DistributionFamily;
import org.tessera.core.distribution.Distributions;
import org.tessera.experiment.internal.diagnostic.ProblemType;
import org.tessera.experiment.internal.syntax.Expr;
import org.tessera.experiment.internal.syntax.Formula;

/**
 * Compiles the call of a distribution, with what any of them may add: bounds, and percentiles in place of parameters.
 */
final class DistributionCompiler {
    private static final Pattern PERCENTILE = Pattern.compile("p(?!0+$)(\\d\\d?)(_\\d+)?");
    private static final List<String> BOUNDS = List.of("lower", "upper");
    private static final List<String> MOMENTS = List.of("mean", "sd");

    private final Formula formula;
    private final ModelContext context;
    private final CallCompiler calls;

    DistributionCompiler(Formula formula, ModelContext context) {
        this.formula = formula;
        this.context = context;
        calls = new CallCompiler(formula, context);
    }

    static Distribution constant(double value) {
        return Distributions.empirical(new double[] {value});
    }

    Optional<Distribution> compile(Expr node) {
        return calls.call(node, "distribution", "normal(mean=0, sd=1); a formula belongs in [values]")
                .flatMap(call -> Callees.find(
                                formula, call.callee(), context.catalog().distributions(), "distribution")
                        .flatMap(family -> compile(call, family)));
    }

    private Optional<Distribution> compile(Expr.Call call, DistributionFamily family) {
        Signature own = signature(call, family);
        var written = new LinkedHashSet<String>();
        for (Expr.Argument argument : call.arguments()) {
            argument.name()
                    .map(name -> name.name().toLowerCase(Locale.ROOT))
                    .filter(name ->
                            BOUNDS.contains(name) || PERCENTILE.matcher(name).matches())
                    .ifPresent(written::add);
        }
        if (written.isEmpty()) {
            return calls.apply(call, own, all -> make(family, all, all, new TreeMap<>(), () -> family.create(all)));
        }
        List<Parameter> known =
                family.signature().forms().stream().flatMap(List::stream).toList();
        Predicate<String> foreign =
                name -> known.stream().noneMatch(parameter -> parameter.name().equals(name));
        List<String> levels = written.stream()
                .filter(name -> PERCENTILE.matcher(name).matches() && (family.percentiles() > 0 || foreign.test(name)))
                .toList();
        List<String> bounds =
                written.stream().filter(BOUNDS::contains).filter(foreign).toList();
        if (!levels.isEmpty() && call.arguments().getFirst().name().isEmpty()) {
            formula.report(call, ProblemType.NAMES_NEEDED_BESIDE_PERCENTILES.about(own.name()));
            return Optional.empty();
        }
        List<Parameter> added = Stream.concat(levels.stream(), bounds.stream())
                .map(name -> Parameter.of(name, Kind.NUMBER).orElse(""))
                .toList();
        Stream<List<Parameter>> forms = levels.isEmpty()
                ? own.forms().stream()
                : Stream.of(Stream.concat(known.stream().map(Parameter::name), Stream.of("mean"))
                        .distinct()
                        .filter(name -> !PERCENTILE.matcher(name).matches())
                        .map(name -> Parameter.of(name, Kind.NUMBER).orElse(""))
                        .toList());
        var signature = new Signature(
                own.name(),
                own.summary(),
                forms.map(form -> Stream.concat(form.stream(), added.stream()).toList())
                        .toList());
        return calls.apply(call, signature, all -> {
            Arguments arguments =
                    all.without(Stream.concat(levels.stream(), bounds.stream()).toList());
            var percentiles = new TreeMap<Double, Double>();
            levels.forEach(level -> percentiles.put(
                    new BigDecimal(level.substring(1).replace('_', '.'))
                            .movePointLeft(2)
                            .doubleValue(),
                    all.number(level)));
            if (percentiles.size() < levels.size()) {
                throw new ArgumentException(
                        "two of " + String.join(", ", levels) + " are the same percentile; remove one");
            }
            return make(family, all, arguments, percentiles, () -> {
                Distribution whole =
                        levels.isEmpty() ? family.create(arguments) : family.create(arguments, percentiles);
                return bounds.isEmpty()
                        ? whole
                        : Distributions.truncated(
                                whole,
                                bounds.contains("lower") ? all.number("lower") : Double.NEGATIVE_INFINITY,
                                bounds.contains("upper") ? all.number("upper") : Double.POSITIVE_INFINITY);
            });
        });
    }

    /** Adds the forms by moments only to a call that names one, since a family with several forms needs names. */
    private static Signature signature(Expr.Call call, DistributionFamily family) {
        boolean byMoments = call.arguments().stream()
                .flatMap(argument -> argument.name().stream())
                .anyMatch(name -> MOMENTS.contains(name.name().toLowerCase(Locale.ROOT)));
        Signature signature = family.signature();
        for (List<Parameter> form : byMoments ? family.momentForms() : List.<List<Parameter>>of()) {
            signature = signature.or(form);
        }
        return signature;
    }

    /** Makes a distribution, or reuses an equal call's. {@code own} is {@code all} less bounds and percentiles. */
    private Distribution make(
            DistributionFamily family,
            Arguments all,
            Arguments own,
            SortedMap<Double, Double> percentiles,
            Supplier<Distribution> factory) {
        Distribution made = context.fileContext().distribution(List.of(family, all), factory);
        (percentiles.isEmpty() ? family.warnings(own) : family.warnings(own, percentiles)).forEach(context::warn);
        return made;
    }

    /** Compiles a list in which each element is a distribution or a number. */
    Optional<List<Distribution>> list(Expr node) {
        var parts = new ArrayList<Optional<Distribution>>();
        for (Expr element : node instanceof Expr.Vector vector ? vector.children() : List.of(node)) {
            parts.add(
                    element instanceof Expr.Call call
                                    && context.catalog()
                                            .functions()
                                            .find(call.callee().name())
                                            .isEmpty()
                            ? compile(element)
                            : calls.number("an element", element).stream()
                                    .filter(value -> Double.isFinite(value) || refuse(element))
                                    .mapToObj(DistributionCompiler::constant)
                                    .findFirst());
        }
        return parts.stream().allMatch(Optional::isPresent)
                ? Optional.of(parts.stream().map(Optional::get).toList())
                : Optional.empty();
    }

    private boolean refuse(Expr element) {
        formula.report(element, ProblemType.NOT_A_COMPONENT.of());
        return false;
    }
}
