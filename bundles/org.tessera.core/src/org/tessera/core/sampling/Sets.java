package org.tessera.core.sampling;

import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import org.tessera.core.random.RandomStream;

/** Endless uniforms in sets, each of which has one value in each of its strata and is shuffled as it is dealt. */
final class Sets implements DoubleSupplier {
    /** Where in its stratum a value lies. */
    enum Place {
        MIDPOINT,
        /** At one uniform offset for the whole set. */
        SHIFTED,
        ANYWHERE
    }

    private final IntSupplier sizes;
    private final Place place;
    private final RandomStream stream;
    private Deck deck = new Deck(0);
    private Strata strata = new Strata(1);
    private long offset;
    private int size;
    private long begun;

    Sets(IntSupplier sizes, Place place, RandomStream stream) {
        this.sizes = sizes;
        this.place = place;
        this.stream = stream;
    }

    @Override
    public double getAsDouble() {
        if (deck.isEmpty()) {
            size = sizes.getAsInt();
            deck = new Deck(size);
            strata = new Strata(size);
            offset = stream.nextLong();
            begun++;
        }
        int card = deck.deal(stream);
        return switch (place) {
            case MIDPOINT -> (card + 0.5) / size;
            case SHIFTED -> strata.point(card, offset);
            case ANYWHERE -> strata.point(card, stream.nextLong());
        };
    }

    /** Returns the number of sets begun. */
    long begun() {
        return begun;
    }

    /** Returns the size of the latest set. */
    int size() {
        return size;
    }
}
