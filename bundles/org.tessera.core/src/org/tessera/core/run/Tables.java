package org.tessera.core.run;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.tessera.core.distribution.Distribution;
import org.tessera.core.distribution.Inversion;
import org.tessera.core.model.Input;

/** Inversions, built once for each distribution by whichever threads first need them. */
final class Tables {
    private final Map<Distribution, Inversion> built = new ConcurrentHashMap<>();
    private final Set<Distribution> claimed = ConcurrentHashMap.newKeySet();

    /**
     * Returns the source of each input's values. Callers at the same time share out the work.
     *
     * @param proposals whether to draw an input's proposal, if it has one
     * @param betweenTables stops the work by throwing
     */
    List<Marginal> of(List<Input> inputs, boolean proposals, Runnable betweenTables) {
        Function<Input, Distribution> drawn =
                input -> input.proposal().filter(any -> proposals).orElse(input.distribution());
        for (Input input : inputs) {
            if (claimed.add(drawn.apply(input))) {
                of(drawn.apply(input));
                betweenTables.run();
            }
        }
        return inputs.stream()
                .map(input -> new Marginal(input, drawn.apply(input), of(drawn.apply(input))))
                .toList();
    }

    private Inversion of(Distribution distribution) {
        return built.computeIfAbsent(distribution, Distribution::inversion);
    }
}
