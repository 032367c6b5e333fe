package org.tessera.core.internal.evaluate;

import java.util.List;
import java.util.Optional;
import org.tessera.core.model.Input;
import org.tessera.core.model.Kernel;
import org.tessera.core.model.Model;
import org.tessera.core.model.OnDemand;

/** A model with its inputs drawn independently, and without control variates. */
public record Uncorrelated(Model model) implements Model {
    @Override
    public List<Input> inputs() {
        return model.inputs();
    }

    @Override
    public List<String> outputs() {
        return model.outputs();
    }

    @Override
    public Optional<OnDemand> onDemand() {
        return model.onDemand();
    }

    @Override
    public Kernel kernel() {
        return model.kernel();
    }
}
