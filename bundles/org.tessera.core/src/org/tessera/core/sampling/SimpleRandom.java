package org.tessera.core.sampling;

import java.util.List;
import java.util.Optional;
import org.tessera.core.call.Signature;
import org.tessera.core.random.RandomStream;

/** Independent uniforms. */
final class SimpleRandom extends ColumnDesign {
    static final Signature SIGNATURE =
            Signature.of("srs", "Simple random sampling: the baseline for every gain", List.of());

    SimpleRandom(List<Dimension> dimensions, int size) {
        super(dimensions, size);
    }

    @Override
    void drawColumn(RandomStream replicate, int position, RandomStream stream, double[] column) {
        stream.fill(column);
    }

    @Override
    public Optional<Supply> supply(RandomStream replicate, List<String> inputs) {
        return Optional.of(Supply.independent(replicate));
    }
}
