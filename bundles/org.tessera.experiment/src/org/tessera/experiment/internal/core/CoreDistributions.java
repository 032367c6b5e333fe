package org.tessera.experiment.internal.core;

import java.util.Iterator;
import org.tessera.core.distribution.DistributionFamily;
import org.tessera.core.distribution.Distributions;

/** Contributes the core's distributions. */
public final class CoreDistributions implements Iterable<DistributionFamily> {
    @Override
    public Iterator<DistributionFamily> iterator() {
        return Distributions.all().iterator();
    }
}
