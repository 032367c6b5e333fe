package org.tessera.core.internal.evaluate;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.tessera.core.distribution.Distribution;
import org.tessera.core.distribution.Inversion;
import org.tessera.core.internal.schedule.OrderedExecutor;
import org.tessera.core.model.Input;

/** The inversion of each distribution, which is costly to build and so is built once. Thread-safe. */
public final class InversionTables {
    private final Map<Distribution, Inversion> built = new ConcurrentHashMap<>();

    /**
     * Returns the source of each input's values.
     *
     * @param proposals whether an input that has a proposal draws it
     */
    public List<Marginal> marginals(List<Input> inputs, boolean proposals) {
        return inputs.stream()
                .map(input -> {
                    Distribution drawn =
                            input.proposal().filter(any -> proposals).orElse(input.distribution());
                    return new Marginal(input, drawn, inversion(drawn));
                })
                .toList();
    }

    /** Builds, on several threads, the tables that some inputs still lack. Returns false if that was cancelled. */
    boolean build(List<Input> inputs, boolean proposals, OrderedExecutor executor) {
        List<Distribution> missing = inputs.stream()
                .flatMap(input -> Stream.concat(
                        Stream.of(input.distribution()), input.proposal().filter(any -> proposals).stream()))
                .distinct()
                .filter(distribution -> !built.containsKey(distribution))
                .toList();
        return executor.map(missing.size(), cancellation -> i -> inversion(missing.get(i)))
                .isPresent();
    }

    private Inversion inversion(Distribution distribution) {
        return built.computeIfAbsent(distribution, Distribution::inversion);
    }
}
