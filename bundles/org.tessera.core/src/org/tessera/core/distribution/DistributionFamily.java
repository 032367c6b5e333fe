package org.tessera.core.distribution;

import org.tessera.core.call.Arguments;
import org.tessera.core.call.Described;

/** A named family of distributions: what the extension point {@code distributions} contributes. */
public interface DistributionFamily extends Described {
    /**
     * Returns the member with these parameters.
     *
     * @throws ArgumentException if there is none
     */
    Distribution create(Arguments arguments);
}
