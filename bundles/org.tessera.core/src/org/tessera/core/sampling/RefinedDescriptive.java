package org.tessera.core.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Parameter;
import org.tessera.core.call.Parameter.Kind;
import org.tessera.core.call.Signature;
import org.tessera.core.random.RandomStream;

/** Tari and Dahmani's design: a run of descriptive samples of prime sizes, of which the last may be partial. */
final class RefinedDescriptive extends ColumnDesign {
    static final Signature SIGNATURE = Signature.of(
            "rds",
            "Refined descriptive sampling: biased unless shift=true",
            List.of(
                    Parameter.of("min_prime", Kind.INTEGER).orElse("7"),
                    Parameter.of("max_prime", Kind.INTEGER).orElse("the size"),
                    Parameter.of("primes", Kind.VECTOR).orElse("drawn at random"),
                    Parameter.choice("weights", "size", "equal"),
                    Parameter.of("shift", Kind.FLAG).orElse("false"),
                    AlongRuns.ALONG));

    private final PrimePool pool;
    private final boolean equalSubRuns;
    private final boolean shift;

    RefinedDescriptive(Arguments options, List<Dimension> dimensions, int size) {
        super(dimensions, size);
        pool = PrimePool.of(options, size);
        equalSubRuns = options.is("weights", "equal");
        shift = options.flag("shift");
    }

    /** The same for every column: inputs have named substreams, so a numbered one is free. */
    private int[] subRuns(RandomStream replicate) {
        return pool.cover(size(), replicate.substream(0));
    }

    @Override
    void drawColumn(RandomStream replicate, int position, RandomStream stream, double[] column) {
        int at = 0;
        for (int prime : subRuns(replicate)) {
            long offset = stream.nextLong();
            var strata = new Strata(prime);
            var deck = new Deck(prime);
            for (int end = Math.min(column.length, at + prime); at < end; at++) {
                int stratum = deck.deal(stream);
                column[at] = shift ? strata.point(stratum, offset) : (stratum + 0.5) / prime;
            }
        }
    }

    @Override
    void weigh(RandomStream replicate, double[] weights) {
        if (equalSubRuns) {
            int[] primes = subRuns(replicate);
            int at = 0;
            for (int prime : primes) {
                int count = Math.min(prime, weights.length - at);
                Arrays.fill(weights, at, at + count, 1.0 / primes.length / count);
                at += count;
            }
        }
    }

    @Override
    public Optional<Supply> supply(RandomStream replicate, List<String> inputs) {
        int[] primes = subRuns(replicate);
        int[] ends = primes.clone();
        Arrays.parallelPrefix(ends, Integer::sum);
        return Optional.of((input, run) -> {
            int found = Arrays.binarySearch(ends, run + 1);
            int subRun = found >= 0 ? found : -found - 1;
            int prime = primes[subRun];
            var strata = new Strata(prime);
            return AcrossRuns.shuffled(
                            replicate.substream(-1 - subRun),
                            prime,
                            (card, shared, own) -> shift ? strata.point(card, shared) : (card + 0.5) / prime)
                    .uniforms(input, run - ends[subRun] + prime);
        });
    }

    /** Those of the first sub-run. */
    @Override
    public int strata(RandomStream replicate) {
        return subRuns(replicate)[0];
    }

    @Override
    public boolean weighted() {
        return equalSubRuns;
    }

    @Override
    public Optional<String> bias() {
        return shift
                ? Optional.empty()
                : Optional.of("Midpoints cut off the tails, and replicates cannot see that bias. "
                        + "Its unbiased twin is rds(shift=true).");
    }
}
