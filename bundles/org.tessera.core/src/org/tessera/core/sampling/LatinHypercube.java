package org.tessera.core.sampling;

import java.util.List;
import java.util.Optional;
import org.tessera.core.call.Signature;
import org.tessera.core.random.RandomStream;

/** McKay, Beckman and Conover's design: one uniform point in each stratum, shuffled for each column. */
final class LatinHypercube extends ColumnDesign {
    static final Signature SIGNATURE =
            Signature.of("lhs", "Latin hypercube: any size; best when effects add up", AlongRuns.PARAMETERS);

    private static final int CHUNK = 256;

    LatinHypercube(List<Dimension> dimensions, int size) {
        super(dimensions, size);
    }

    @Override
    public Optional<Supply> supply(RandomStream replicate, List<String> inputs) {
        return Optional.of(across(replicate, size()));
    }

    static Supply across(RandomStream replicate, int size) {
        var strata = new Strata(size);
        return AcrossRuns.shuffled(replicate, size, (card, shared, own) -> strata.point(card, own.nextLong()));
    }

    @Override
    public int strata(RandomStream replicate) {
        return size();
    }

    @Override
    void drawColumn(RandomStream replicate, int position, RandomStream stream, double[] column) {
        fill(stream, column);
    }

    /** An inside-out shuffle, in which one uniform gives both a point's place and its offset in its stratum. */
    static void fill(RandomStream stream, double[] column) {
        stream.fill(column);
        var strata = new Strata(column.length);
        int[] places = new int[Math.min(CHUNK, column.length)];
        for (int from = 0; from < column.length; from += CHUNK) {
            int end = Math.min(column.length, from + CHUNK);
            split(strata, column, from, end, places);
            shuffle(column, from, end, places);
        }
    }

    /** Apart from the shuffle, so that the JIT vectorises it. */
    private static void split(Strata strata, double[] column, int from, int end, int[] places) {
        for (int i = from; i < end; i++) {
            double stratum = i;
            double scaled = column[i] * (stratum + 1);
            double place = Math.floor(scaled);
            places[i - from] = (int) place;
            column[i] = strata.within(stratum, scaled - place);
        }
    }

    private static void shuffle(double[] column, int from, int end, int[] places) {
        for (int i = from; i < end; i++) {
            int place = places[i - from];
            double point = column[i];
            column[i] = column[place];
            column[place] = point;
        }
    }
}
