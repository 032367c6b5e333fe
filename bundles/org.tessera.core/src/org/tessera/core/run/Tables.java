package org.tessera.core.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.tessera.core.distribution.Distribution;
import org.tessera.core.distribution.Inversion;
import org.tessera.core.model.Input;

/** The inversions of a model's inputs, built once for each distribution by whichever threads first need them. */
final class Tables {
    private final List<Input> inputs;
    private final Map<Distribution, Inversion> built = new ConcurrentHashMap<>();
    private final AtomicInteger claimed = new AtomicInteger();

    Tables(List<Input> inputs) {
        this.inputs = List.copyOf(inputs);
    }

    /**
     * Returns an inversion for each dimension. Callers at the same time share out the work.
     *
     * @param betweenTables stops the work by throwing
     */
    List<Inversion> byDimension(Runnable betweenTables) {
        for (int next = claimed.getAndIncrement(); next < inputs.size(); next = claimed.getAndIncrement()) {
            betweenTables.run();
            of(inputs.get(next));
        }
        var inversions = new ArrayList<Inversion>();
        for (Input input : inputs) {
            inversions.addAll(Collections.nCopies(input.count(), of(input)));
        }
        return inversions;
    }

    private Inversion of(Input input) {
        return built.computeIfAbsent(input.distribution(), Distribution::inversion);
    }
}
