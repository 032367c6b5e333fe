package org.tessera.core.sampling;

import java.util.List;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Described;

/** A way to place points: what the extension point {@code methods} contributes. */
public interface SamplingMethod extends Described {
    /**
     * Returns the design for these options.
     *
     * @param size the points asked for in each replicate; options may call for another number
     * @throws ArgumentException if the options cannot be met
     */
    Design design(Arguments options, List<Dimension> dimensions, int size);
}
