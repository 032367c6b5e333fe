package org.tessera.core.sampling;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;
import org.tessera.core.call.Signature;
import org.tessera.core.internal.Lazy;
import org.tessera.core.random.RandomStream;

/** The first points of Halton's sequence, whose j-th coordinate counts in the j-th prime, with scrambled digits. */
final class Halton extends ColumnDesign {
    static final Signature SIGNATURE =
            Signature.of("halton", "Halton points: any size; for up to about ten inputs", List.of());

    private final Supplier<int[]> bases = new Lazy<>(() -> IntStream.iterate(2, p -> Primes.nextPrime(p + 1))
            .limit(Padded.MOST_DIMENSIONS)
            .toArray());

    Halton(List<Dimension> dimensions, int size) {
        super(dimensions, size);
    }

    /** A base above the size would leave strata empty. */
    @Override
    void drawColumn(RandomStream replicate, int position, RandomStream stream, double[] column) {
        if (position < Padded.MOST_DIMENSIONS && bases.get()[position] <= column.length) {
            RadicalInverse.fill(bases.get()[position], stream, column);
        } else {
            LatinHypercube.fill(stream, column);
        }
    }

    @Override
    public Optional<Supply> supply(RandomStream replicate, List<String> inputs) {
        return Optional.of(new Padded(this, replicate, inputs));
    }
}
