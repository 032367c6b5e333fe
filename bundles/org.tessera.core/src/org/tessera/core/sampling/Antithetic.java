package org.tessera.core.sampling;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.tessera.core.call.Signature;
import org.tessera.core.random.RandomStream;

/** Pairs of points u and 1 - u. With an odd size, the last point has no partner. */
final class Antithetic extends ColumnDesign {
    static final Signature SIGNATURE =
            Signature.of("antithetic", "Mirrored pairs: for models that rise or fall with each input", List.of());

    Antithetic(List<Dimension> dimensions, int size) {
        super(dimensions, size);
    }

    @Override
    void drawColumn(RandomStream replicate, int position, RandomStream stream, double[] column) {
        for (int i = 0; i < column.length; i++) {
            column[i] = i % 2 == 0 ? stream.nextUniform() : 1 - column[i - 1];
        }
    }

    @Override
    public Optional<Supply> supply(RandomStream replicate, List<String> inputs) {
        return Optional.of((input, run) -> {
            DoubleSupplier pair = Supply.independent(replicate).uniforms(input, run / 2);
            return run % 2 == 0 ? pair : () -> 1 - pair.getAsDouble();
        });
    }
}
