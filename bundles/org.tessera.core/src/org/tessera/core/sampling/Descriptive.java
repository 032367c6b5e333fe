package org.tessera.core.sampling;

import java.util.List;
import java.util.Optional;
import org.tessera.core.call.Signature;
import org.tessera.core.random.RandomStream;

/** Saliby's design: the midpoints of the strata, shuffled for each column. */
final class Descriptive extends ColumnDesign {
    static final Signature SIGNATURE =
            Signature.of("ds", "Descriptive sampling: biased, so it gives no interval", AlongRuns.PARAMETERS);

    Descriptive(List<Dimension> dimensions, int size) {
        super(dimensions, size);
    }

    @Override
    public int strata(RandomStream replicate) {
        return size();
    }

    @Override
    void drawColumn(RandomStream replicate, int position, RandomStream stream, double[] column) {
        Deck.shuffle(column, stream, card -> (card + 0.5) / column.length);
    }

    @Override
    public Optional<Supply> supply(RandomStream replicate, List<String> inputs) {
        return Optional.of(AcrossRuns.shuffled(replicate, size(), (card, shared, own) -> (card + 0.5) / size()));
    }

    @Override
    public Optional<String> bias() {
        return Optional.of(
                "Midpoints cut off the tails, and replicates cannot see that bias. Its unbiased twin is lhs.");
    }
}
