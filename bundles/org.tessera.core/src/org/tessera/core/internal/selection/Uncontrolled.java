package org.tessera.core.internal.selection;

import java.util.List;
import java.util.Optional;
import org.tessera.core.model.Correlation;
import org.tessera.core.model.Input;
import org.tessera.core.model.Kernel;
import org.tessera.core.model.Model;
import org.tessera.core.model.OnDemand;

/** A model without its control variates, which would need a pilot for each method that is tried. */
record Uncontrolled(Model model) implements Model {
    @Override
    public List<Input> inputs() {
        return model.inputs();
    }

    @Override
    public List<String> outputs() {
        return model.outputs();
    }

    @Override
    public Kind kind(int output) {
        return model.kind(output);
    }

    @Override
    public Correlation correlation() {
        return model.correlation();
    }

    @Override
    public Optional<OnDemand> onDemand() {
        return model.onDemand();
    }

    @Override
    public int workingColumns() {
        return model.workingColumns();
    }

    @Override
    public Kernel kernel() {
        return model.kernel();
    }
}
