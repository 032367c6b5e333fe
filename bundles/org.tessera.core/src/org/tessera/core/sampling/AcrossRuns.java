package org.tessera.core.sampling;

import org.tessera.core.random.RandomStream;

/**
 * Shuffles each draw across the runs of a replicate. A run works out its own card of each shuffle from a key, so
 * nothing is stored, and a run may be of any length.
 */
final class AcrossRuns {
    private static final int ROUNDS = 4;

    /** Makes a uniform from a run's card. */
    interface Point {
        /**
         * Returns the uniform.
         *
         * @param shared bits that are the same in every run
         * @param own the run's own stream
         */
        double of(int card, long shared, RandomStream own);
    }

    private AcrossRuns() {}

    /** Returns the supply in which each draw deals a different one of some cards to each run. */
    static Supply shuffled(RandomStream replicate, int cards, Point point) {
        return (input, run) -> {
            RandomStream keys = replicate.substream(input).substream(-1);
            RandomStream own = replicate.substream(input).substream(run);
            return () -> {
                int card = permuted(run, cards, keys.nextLong());
                // The cut makes a run's card exactly uniform, whatever the permutation, and so rules out any bias.
                long cut = keys.nextLong();
                card += RandomStream.index(cut, cards) - cards;
                return point.of(card + (card >> 31 & cards), cut * cards, own);
            };
        };
    }

    /** Every step is one-to-one below a power of two; going round again until in range keeps it so. */
    private static int permuted(int place, int count, long key) {
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(count - 1);
        int mask = (1 << bits) - 1;
        int half = (bits + 1) / 2;
        int x = place;
        do {
            long state = key;
            for (int round = 0; round < ROUNDS; round++) {
                x = x * (int) (state >>> 32 | 1) + (int) (state >>> 16) & mask;
                x ^= x >>> half;
                state = Long.rotateLeft(state, 29) * 0x9E3779B97F4A7C15L;
            }
        } while (x >= count);
        return x;
    }
}
