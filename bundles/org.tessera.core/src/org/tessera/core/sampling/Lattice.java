package org.tessera.core.sampling;

import java.util.List;
import java.util.function.Supplier;
import org.tessera.core.call.Signature;
import org.tessera.core.internal.Lazy;
import org.tessera.core.random.RandomStream;

/** A rank-1 lattice, shifted at random and folded by the tent transform, which makes a smooth model periodic. */
final class Lattice extends ColumnDesign {
    static final Signature SIGNATURE =
            Signature.of("lattice", "A shifted lattice: any size; for smooth models", List.of());

    /** Found on first use, since an editor makes a design at every pause in the typing. */
    private final Supplier<int[]> generator;

    Lattice(List<Dimension> dimensions, int size) {
        super(dimensions, size);
        generator =
                new Lazy<>(() -> GeneratingVector.search(size, Math.min(dimensions.size(), Padded.MOST_DIMENSIONS)));
    }

    @Override
    void drawColumn(RandomStream replicate, int position, RandomStream stream, double[] column) {
        int[] vector = generator.get();
        if (position >= vector.length) {
            LatinHypercube.fill(stream, column);
            return;
        }
        int n = column.length;
        var strata = new Strata(n);
        int stratum = stream.nextInt(n);
        long offset = stream.nextLong();
        for (int i = 0; i < n; i++) {
            double shifted = strata.point(stratum, offset);
            column[i] = 2 * Math.min(shifted, 1 - shifted);
            stratum += vector[position] - n;
            stratum += stratum >> 31 & n;
        }
    }
}
