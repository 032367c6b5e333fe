package org.tessera.core.internal.order;

/** Tells from a sample's values where its distribution has gaps and atoms. */
public final class Gaps {
    /** A gap is measured against the span of this many values on each side, or of a sixteenth of a small sample. */
    private static final int NEIGHBOURS = 32;

    private static final int FEWEST_NEIGHBOURS = 4;

    /** An exponential tail's last spacing is this many times the span of the 32 before it in one sample in 30,000. */
    private static final double WIDER = 3;

    /** Beyond this, a value may be whole by chance. */
    private static final double LARGEST_COUNT = 1e9;

    private Gaps() {}

    /** Returns the widest space between two values that is far wider than those about it, or 0. */
    public static double widest(Ranking sample) {
        int last = sample.size() - 1;
        int neighbours = Math.min(NEIGHBOURS, sample.size() / 16);
        double widest = 0;
        double below = sample.value(0);
        for (int rank = 1; rank <= last && neighbours >= FEWEST_NEIGHBOURS; rank++) {
            double above = sample.value(rank);
            double gap = above - below;
            if (gap > widest
                    && gap > WIDER * (below - sample.value(Math.max(0, rank - 1 - neighbours)))
                    && gap > WIDER * (sample.value(Math.min(last, rank + neighbours)) - above)) {
                widest = gap;
            }
            below = above;
        }
        return widest;
    }

    /** Tells whether the values from one to another are those of atoms: some repeat, or both ends are whole. */
    public static boolean separate(Ranking sample, double low, double high) {
        return isCount(low) && isCount(high) || sample.repeated(low, high).length > 0;
    }

    private static boolean isCount(double value) {
        return value == Math.rint(value) && Math.abs(value) < LARGEST_COUNT;
    }
}
