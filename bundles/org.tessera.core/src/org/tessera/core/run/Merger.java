package org.tessera.core.run;

import java.util.List;
import java.util.Optional;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.internal.run.RunAccumulator;
import org.tessera.core.internal.run.RunMetadata;
import org.tessera.core.result.MethodResult;

/**
 * Joins the {@link Part}s of one plan's run. The results are those of {@link Runner#run} to the bit, wherever the run
 * was cut. Not thread-safe.
 */
public final class Merger {
    private final RunMetadata metadata;
    private final RunAccumulator run;

    /**
     * Starts with the part that has the first replicate.
     *
     * @param precision the plan's
     * @throws ArgumentException if it is another part
     */
    public Merger(Part first, Optional<Precision> precision) {
        metadata = first.contents().metadata();
        run = new RunAccumulator(metadata, metadata.replicates(), precision);
        add(first);
    }

    /** Returns the replicate with which the next part must start. */
    public int next() {
        return run.next();
    }

    /** Returns the replicate past which no part may go. With a precision it may grow when it is reached. */
    public int goal() {
        return run.goal();
    }

    /** Tells whether the run is over after so many seconds: it is at its goal, or out of time for its precision. */
    public boolean finished(double seconds) {
        return next() == goal() || run.outOfTime(seconds);
    }

    /**
     * Adds the next part.
     *
     * @throws ArgumentException if it is not the next of this run; the merger is then of no further use
     */
    public void add(Part part) {
        part.contents().addTo(run, metadata);
    }

    /** Returns the result of the model and then of each scenario, from the parts so far and the time that they took. */
    public List<MethodResult> results(double seconds) {
        return run.results(() -> seconds).orElseThrow();
    }
}
