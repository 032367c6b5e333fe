package org.tessera.core.distribution;

import java.util.function.Function;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Signature;

/** A family made of a signature and a factory. */
record Family(Signature signature, Function<Arguments, Distribution> factory) implements DistributionFamily {
    @Override
    public Distribution create(Arguments arguments) {
        return factory.apply(arguments);
    }
}
