package org.tessera.core.distribution;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Parameter;
import org.tessera.core.call.Parameter.Kind;
import org.tessera.core.call.Signature;

/** A family made of a signature and a factory. Percentiles can fix a member if it has {@link Parameterization}. */
record BuiltInFamily(Signature signature, Function<Arguments, Distribution> factory) implements DistributionFamily {
    /** Returns some parameters and an optional number. */
    static List<Parameter> with(List<Parameter> parameters, String name, String fallback) {
        return Stream.concat(
                        parameters.stream(),
                        Stream.of(Parameter.of(name, Kind.NUMBER).orElse(fallback)))
                .toList();
    }

    @Override
    public Distribution create(Arguments arguments) {
        Optional<MomentMatch> match = MomentMatch.of(signature.name(), arguments);
        if (match.isEmpty()) {
            return factory.apply(arguments);
        }
        Arguments own = match.get().conversion().apply(arguments);
        try {
            return factory.apply(own);
        } catch (ArgumentException e) {
            throw new ArgumentException("these moments are beyond its range, where " + e.getMessage());
        }
    }

    @Override
    public List<List<Parameter>> momentForms() {
        return MomentMatch.of(signature.name()).map(MomentMatch::form).toList();
    }

    @Override
    public List<String> warnings(Arguments arguments, SortedMap<Double, Double> percentiles) {
        return Parameterization.of(signature.name())
                .map(own -> new PercentileMatch(this, own, arguments, percentiles).warnings())
                .orElse(List.of());
    }

    @Override
    public int percentiles() { // No three about the median can fix a symmetric family.
        return Parameterization.of(signature.name())
                .filter(own -> !own.names().contains("df"))
                .map(own -> own.names().size())
                .orElse(0);
    }

    @Override
    public Distribution create(Arguments arguments, SortedMap<Double, Double> percentiles) {
        return Parameterization.of(signature.name())
                .map(own -> new PercentileMatch(this, own, arguments, percentiles).solve())
                .orElseGet(() -> DistributionFamily.super.create(arguments, percentiles));
    }
}
