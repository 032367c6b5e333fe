package org.tessera.core.model;

import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Described;

/** A named kind of simulation: what the extension point {@code models} contributes. */
public interface SimulationFamily extends Described {
    /**
     * Returns the simulation with these parameters.
     *
     * @throws ArgumentException if there is none
     */
    Simulation create(Arguments arguments);
}
