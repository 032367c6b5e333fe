package org.tessera.core.sampling;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Parameter;
import org.tessera.core.call.Parameter.Kind;
import org.tessera.core.random.RandomStream;

/** The papers' way to serve a simulation: the successive draws of each run are stratified among themselves. */
final class AlongRuns implements Design {
    static final Parameter ALONG = Parameter.of("along", Kind.FLAG).orElse("false");

    /** The default size of a set, and bound on a sub-run's. */
    static final int SET_SIZE = 1000;

    static final List<Parameter> PARAMETERS = List.of(
            ALONG,
            Parameter.of("n", Kind.INTEGER).orElse(SET_SIZE + ", if along").like("1000"));

    private static final int LARGEST_SET = 1_000_000;

    private final Design fixed;
    private final Function<RandomStream, IntSupplier> sizes;
    private final Sets.Place place;

    private AlongRuns(Design fixed, Function<RandomStream, IntSupplier> sizes, Sets.Place place) {
        this.fixed = fixed;
        this.sizes = sizes;
        this.place = place;
    }

    /** Returns the design itself, or with {@code along} one that draws on demand in sets of {@code n}. */
    static Design inSets(Design across, Arguments options, Sets.Place place) {
        if (!options.flag("along")) {
            if (options.has("n")) {
                throw new ArgumentException(
                        "n is the size of a set along a run; add along=true, or set size in [run] instead");
            }
            return across;
        }
        int n = options.integer("n", 1, LARGEST_SET, SET_SIZE);
        return new AlongRuns(across, stream -> () -> n, place);
    }

    /** Returns the design itself, or with {@code along} one that draws on demand in sub-runs of prime sizes. */
    static Design inSubRuns(Design across, Arguments options) {
        if (!options.flag("along")) {
            return across;
        }
        if (across.weighted()) {
            throw new ArgumentException("sub-runs along a run cannot be weighted; leave out weights or along");
        }
        return new AlongRuns(
                across,
                PrimePool.of(options, SET_SIZE)::sequence,
                options.flag("shift") ? Sets.Place.SHIFTED : Sets.Place.MIDPOINT);
    }

    @Override
    public int size() {
        return fixed.size();
    }

    @Override
    public void draw(RandomStream replicate, double[][] columns, double[] weights) {
        fixed.draw(replicate, columns, weights);
    }

    @Override
    public int strata(RandomStream replicate) {
        return fixed.strata(replicate);
    }

    /** The sizes of a run's sets are the same for every input. */
    @Override
    public Optional<Supply> supply(RandomStream replicate, List<String> inputs) {
        return Optional.of((input, run) -> new Sets(
                sizes.apply(replicate.substream(-1 - run)),
                place,
                replicate.substream(input).substream(run)));
    }

    @Override
    public Optional<String> bias() {
        return Optional.of("Stratifying along a run smooths away its bursts, and replicates cannot see that bias. "
                + "Its unbiased twin is lhs without along=true, which stratifies across runs.");
    }
}
