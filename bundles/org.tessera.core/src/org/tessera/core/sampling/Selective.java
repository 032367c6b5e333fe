package org.tessera.core.sampling;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Parameter;
import org.tessera.core.call.Parameter.Kind;
import org.tessera.core.call.Signature;
import org.tessera.core.random.RandomStream;

/** Brenner's design: drawn without replacement from the midpoints of a grid. */
final class Selective extends ColumnDesign {
    static final Signature SIGNATURE = Signature.of(
            "selective",
            "Midpoints drawn without replacement: biased",
            List.of(Parameter.of("grid", Kind.INTEGER).orElse("10 times the size")));

    /** With more midpoints than this for each point, a draw seldom repeats, and a deck would waste memory. */
    private static final int SPARSE = 16;

    private final int grid;

    Selective(Arguments options, List<Dimension> dimensions, int size) {
        super(dimensions, size);
        grid = options.integer("grid", size, 10 * MAX_SIZE, 10 * size);
    }

    @Override
    void drawColumn(RandomStream replicate, int position, RandomStream stream, double[] column) {
        if (grid / SPARSE > column.length) {
            var drawn = new HashSet<Integer>();
            while (drawn.size() < column.length) {
                int card = stream.nextInt(grid);
                column[drawn.size()] = midpoint(card);
                drawn.add(card);
            }
        } else {
            var deck = new Deck(grid);
            Arrays.setAll(column, i -> midpoint(deck.deal(stream)));
        }
    }

    private double midpoint(int card) {
        return (card + 0.5) / grid;
    }

    @Override
    public Optional<Supply> supply(RandomStream replicate, List<String> inputs) {
        return Optional.of(AcrossRuns.shuffled(replicate, grid, (card, shared, own) -> midpoint(card)));
    }

    @Override
    public Optional<String> bias() {
        return Optional.of("The grid's midpoints cut off the tails, and replicates cannot see that bias. "
                + "Its unbiased twin is lhs.");
    }
}
