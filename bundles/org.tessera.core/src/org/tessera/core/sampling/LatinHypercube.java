package org.tessera.core.sampling;

import java.util.List;
import java.util.Optional;
import org.tessera.core.call.Signature;
import org.tessera.core.random.RandomStream;

/** McKay, Beckman and Conover's design: one uniform point in each stratum, shuffled for each column. */
final class LatinHypercube extends ColumnDesign {
    static final Signature SIGNATURE =
            Signature.of("lhs", "Latin hypercube: any size; best when effects add up", AlongRuns.PARAMETERS);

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

    static void fill(RandomStream stream, double[] column) {
        var strata = new Strata(column.length);
        for (int i = 0; i < column.length; i++) {
            long bits = stream.nextLong();
            int place = RandomStream.index(bits, i + 1);
            column[i] = column[place];
            column[place] = strata.point(i, bits * (i + 1));
        }
    }
}
