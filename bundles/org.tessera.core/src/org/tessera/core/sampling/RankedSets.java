package org.tessera.core.sampling;

import java.util.List;
import java.util.Optional;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Parameter;
import org.tessera.core.call.Parameter.Kind;
import org.tessera.core.call.Signature;
import org.tessera.core.random.RandomStream;

/** McIntyre's ranked sets: the r-th of m uniforms, r cycling from a random start. Al-Nasser's clamp r at both ends. */
final class RankedSets extends ColumnDesign {
    private static final int DEFAULT_SET = 5;

    /** The product of more uniforms could underflow. */
    private static final int LARGEST_SET = 256;

    private static final Parameter SET = Parameter.of("set", Kind.INTEGER).orElse(Integer.toString(DEFAULT_SET));

    static final Signature PLAIN = Signature.of("rss", "Ranked sets: a weaker lhs", List.of(SET));
    static final Signature CLAMPED = Signature.of(
            "lrss",
            "Ranked sets without the outer ranks: biased",
            List.of(SET, Parameter.of("k", Kind.INTEGER).orElse("1")));

    private final int set;
    private final int dropped;

    private RankedSets(List<Dimension> dimensions, int size, int set, int dropped) {
        super(dimensions, size);
        this.set = set;
        this.dropped = dropped;
    }

    static Design plain(Arguments options, List<Dimension> dimensions, int size) {
        return new RankedSets(dimensions, size, options.integer("set", 1, LARGEST_SET, DEFAULT_SET), 0);
    }

    static Design clamped(Arguments options, List<Dimension> dimensions, int size) {
        int set = options.integer("set", 3, LARGEST_SET, DEFAULT_SET);
        return new RankedSets(dimensions, size, set, options.integer("k", 1, (set - 1) / 2, 1));
    }

    @Override
    void drawColumn(RandomStream replicate, int position, RandomStream stream, double[] column) {
        long start = stream.nextLong();
        Deck.shuffle(column, stream, card -> point(card, start, stream));
    }

    @Override
    public Optional<Supply> supply(RandomStream replicate, List<String> inputs) {
        return Optional.of(AcrossRuns.shuffled(replicate, size(), this::point));
    }

    /** The r-th of m uniforms is the share of the first r among m + 1 exponential gaps, which needs no sorting. */
    private double point(int card, long start, RandomStream stream) {
        int rank = Math.clamp((card + RandomStream.index(start, set)) % set + 1, dropped + 1, set - dropped);
        double below = gaps(rank, stream);
        return Math.min(below / (below + gaps(set + 1 - rank, stream)), Math.nextDown(1.0));
    }

    private static double gaps(int count, RandomStream stream) {
        double product = 1;
        for (int i = 0; i < count; i++) {
            product *= stream.nextUniform();
        }
        return -Math.log(product);
    }

    @Override
    public Optional<String> bias() {
        return dropped == 0
                ? Optional.empty()
                : Optional.of("Leaving out the outer ranks thins the tails, "
                        + "and replicates cannot see that bias. Its unbiased twin is rss.");
    }
}
