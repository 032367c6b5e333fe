package org.tessera.core.sampling;

import java.util.List;
import java.util.Optional;
import org.tessera.core.call.Signature;
import org.tessera.core.random.RandomStream;

/** Saliby's design: the midpoints of the strata, shuffled for each column. */
final class Descriptive extends ColumnDesign {
    static final Signature SIGNATURE =
            Signature.of("ds", "Descriptive sampling: biased, so it gives no interval", List.of());

    Descriptive(List<Dimension> dimensions, int size) {
        super(dimensions, size);
    }

    @Override
    public int strata(RandomStream replicate) {
        return size();
    }

    @Override
    void drawColumn(RandomStream replicate, int position, RandomStream stream, double[] column) {
        for (int i = 0; i < column.length; i++) {
            int place = stream.nextInt(i + 1);
            column[i] = column[place];
            column[place] = (i + 0.5) / column.length;
        }
    }

    @Override
    public Optional<String> bias() {
        return Optional.of(
                "Midpoints cut off the tails, and replicates cannot see that bias. Its unbiased twin is lhs.");
    }
}
