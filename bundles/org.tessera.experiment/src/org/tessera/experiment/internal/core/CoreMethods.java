package org.tessera.experiment.internal.core;

import java.util.Iterator;
import org.tessera.core.sampling.Methods;
import org.tessera.core.sampling.SamplingMethod;

/** Contributes the core's sampling methods. */
public final class CoreMethods implements Iterable<SamplingMethod> {
    @Override
    public Iterator<SamplingMethod> iterator() {
        return Methods.all().iterator();
    }
}
