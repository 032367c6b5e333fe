package org.tessera.core.sampling;

import java.util.function.IntToDoubleFunction;
import org.tessera.core.random.RandomStream;

/** The integers below a size in random order, shuffled only as far as they are dealt. */
final class Deck {
    /** Each card minus its place, so that a new array is a deck in order. */
    private final int[] displacement;

    private int dealt;

    Deck(int size) {
        displacement = new int[size];
    }

    /** Fills a column with the point of each card below its length, in random order. */
    static void shuffle(double[] column, RandomStream stream, IntToDoubleFunction point) {
        for (int i = 0; i < column.length; i++) {
            int place = stream.nextInt(i + 1);
            column[i] = column[place];
            column[place] = point.applyAsDouble(i);
        }
    }

    boolean isEmpty() {
        return dealt == displacement.length;
    }

    int deal(RandomStream stream) {
        int place = dealt + stream.nextInt(displacement.length - dealt);
        int card = place + displacement[place];
        displacement[place] = dealt + displacement[dealt] - place;
        dealt++;
        return card;
    }
}
