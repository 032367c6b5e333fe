package org.tessera.core.sampling;

import java.util.List;
import java.util.Optional;
import org.tessera.core.call.Signature;
import org.tessera.core.random.RandomStream;

/** The points (i + U) / n, with one U for each column, shuffled. */
final class Systematic extends ColumnDesign {
    static final Signature SIGNATURE =
            Signature.of("systematic", "An even grid at a random offset: as lhs, but fooled by cycles", List.of());

    private final Strata strata;

    Systematic(List<Dimension> dimensions, int size) {
        super(dimensions, size);
        strata = new Strata(size);
    }

    @Override
    void drawColumn(RandomStream replicate, int position, RandomStream stream, double[] column) {
        long offset = stream.nextLong();
        Deck.shuffle(column, stream, card -> strata.point(card, offset));
    }

    @Override
    public Optional<Supply> supply(RandomStream replicate, List<String> inputs) {
        return Optional.of(AcrossRuns.shuffled(replicate, size(), (card, shared, own) -> strata.point(card, shared)));
    }

    @Override
    public int strata(RandomStream replicate) {
        return size();
    }
}
