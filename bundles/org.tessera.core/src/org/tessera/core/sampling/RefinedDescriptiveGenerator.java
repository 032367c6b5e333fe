package org.tessera.core.sampling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Arguments;
import org.tessera.core.random.RandomStream;

/**
 * Refined descriptive sampling as an endless source of uniforms, for a simulator that does not know in advance how many
 * it will need. Each input goes through the same sub-runs at its own pace, with shuffles of its own. Not thread-safe.
 *
 * <p>Successive values are dependent. An average of independent evaluations gains from that, and with {@code shift} has
 * no bias. A model with memory, such as a queue, is biased either way.
 */
public final class RefinedDescriptiveGenerator {
    /**
     * The responses that were observed in one sub-run.
     *
     * @param count their number, which is the prime if there is one for each draw and the sub-run is whole
     * @param variance divided by the count, as in the papers
     */
    public record SubRun(int prime, long count, double mean, double variance) {}

    private final RandomStream root;
    private final PrimePool pool;
    private final Sets.Place place;
    private final Map<String, Sets> inputs = new HashMap<>();
    private final List<SubRun> finished = new ArrayList<>();
    private final SummaryStatistics responses = new SummaryStatistics();
    private long begun;
    private int prime;

    /**
     * Makes a generator.
     *
     * @param options any of {@code min_prime} (7), {@code max_prime} (997), {@code primes} and {@code shift}
     * @throws ArgumentException if they leave no prime
     */
    public RefinedDescriptiveGenerator(long seed, Arguments options) {
        root = RandomStream.of(seed);
        pool = PrimePool.of(options, AlongRuns.SET_SIZE);
        place = options.flag("shift") ? Sets.Place.SHIFTED : Sets.Place.MIDPOINT;
    }

    /**
     * Returns an input's next uniform, strictly between 0 and 1. Any name will do, and starts a sequence of its own.
     */
    public double next(String input) {
        Sets sets = inputs.computeIfAbsent(
                input, name -> new Sets(pool.sequence(root.substream(0)), place, root.substream(name)));
        double uniform = sets.getAsDouble();
        if (sets.begun() > begun) {
            current().ifPresent(finished::add);
            responses.clear();
            begun = sets.begun();
            prime = sets.size();
        }
        return uniform;
    }

    /** Counts a response toward the latest sub-run that any input has begun. */
    public void observe(double response) {
        if (begun == 0) {
            throw new IllegalStateException("no sub-run has begun; draw a value before observing a response");
        }
        responses.addValue(response);
    }

    /** Returns the results of each sub-run that has had a response, in order. The last may be partial. */
    public List<SubRun> subRuns() {
        return Stream.concat(finished.stream(), current().stream()).toList();
    }

    private Optional<SubRun> current() {
        return responses.getN() == 0
                ? Optional.empty()
                : Optional.of(
                        new SubRun(prime, responses.getN(), responses.getMean(), responses.getPopulationVariance()));
    }
}
