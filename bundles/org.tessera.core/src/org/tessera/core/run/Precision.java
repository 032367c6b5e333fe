package org.tessera.core.run;

import org.tessera.core.call.ArgumentException;

/**
 * A rule that adds replicates until the half-width of every mean is at most a share of it.
 *
 * @param seconds after which it gives up
 */
public record Precision(double share, double seconds) {
    public Precision {
        if (!(share > 0 && share < 1)) {
            throw new ArgumentException("precision must lie strictly between 0 and 1; for 0.1% write 0.001");
        }
        if (!(seconds > 0)) {
            throw new ArgumentException("max_seconds must be above 0");
        }
    }
}
