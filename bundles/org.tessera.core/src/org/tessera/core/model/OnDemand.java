package org.tessera.core.model;

import java.util.List;
import java.util.Optional;
import org.tessera.core.call.ArgumentException;

/**
 * A simulation with the distributions that it draws from. By itself it is a model, whose outputs are the simulation's
 * results.
 *
 * @param drawn an input of count 1 for each of {@link Simulation#draws}
 */
public record OnDemand(Simulation simulation, List<Input> drawn) implements Model {
    public OnDemand {
        drawn = List.copyOf(drawn);
        if (!drawn.stream()
                .map(input -> input.label(0))
                .sorted()
                .toList()
                .equals(simulation.draws().stream().sorted().toList())) {
            throw new ArgumentException(
                    "the simulation needs just the inputs " + simulation.draws() + ", each of count 1");
        }
    }

    @Override
    public List<Input> inputs() {
        return List.of();
    }

    @Override
    public List<String> outputs() {
        return simulation.provides();
    }

    @Override
    public Optional<OnDemand> onDemand() {
        return Optional.of(this);
    }

    @Override
    public Kernel kernel() {
        return (provided, results, count) -> {
            for (int k = 0; k < results.length; k++) {
                System.arraycopy(provided[k], 0, results[k], 0, count);
            }
        };
    }
}
