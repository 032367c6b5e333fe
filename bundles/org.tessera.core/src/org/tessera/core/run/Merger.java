package org.tessera.core.run;

import java.util.List;
import java.util.Optional;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.internal.estimate.Summary;
import org.tessera.core.internal.order.Windows;
import org.tessera.core.result.MethodResult;

/**
 * Joins the {@link Part}s of one plan's run. The results are those of {@link Runner#run} to the bit, wherever the run
 * was cut. Not thread-safe.
 */
public final class Merger {
    private final Heading heading;
    private final Tallies tallies;

    /**
     * Starts with the part that has the first replicate.
     *
     * @param precision the plan's
     * @throws ArgumentException if it is another part
     */
    public Merger(Part first, Optional<Precision> precision) {
        heading = first.heading();
        tallies = new Tallies(
                () -> heading, heading.replicates(), heading.layout().keep(), precision);
        add(first);
    }

    /** Returns the replicate with which the next part must start. */
    public int next() {
        return tallies.next();
    }

    /** Returns the replicate past which no part may go. With a precision it may grow when it is reached. */
    public int goal() {
        return tallies.goal();
    }

    /** Tells whether the run is over after so many seconds: it is at its goal, or out of time for its precision. */
    public boolean finished(double seconds) {
        return next() == goal() || tallies.outOfTime(seconds);
    }

    /**
     * Adds the next part.
     *
     * @throws ArgumentException if it is not the next of this run; the merger is then of no further use
     */
    public void add(Part part) {
        if (!heading.admits(part.heading())) {
            throw new ArgumentException("it is a part of another run, with another seed, method, size or outputs");
        }
        if (part.first() != next() || part.end() > goal()) {
            throw new ArgumentException("it has the replicates " + (part.first() + 1) + " to " + part.end()
                    + ", where the run needs " + (next() + 1) + " to at most " + goal());
        }
        boolean checked = false;
        for (List<Summary> batch : part.batches()) {
            // Not before, since the part's own whole batches may be what sets the windows.
            if (!checked && !batch.getFirst().whole()) {
                checkWindows(part);
                checked = true;
            }
            tallies.add(batch);
        }
    }

    private void checkWindows(Part part) {
        List<List<Windows>> own = tallies.windows();
        for (int v = 0; v < own.size(); v++) {
            for (int k = 0; k < own.get(v).size(); k++) {
                if (!own.get(v).get(k).resemble(part.outlines().get(v).get(k))) {
                    throw new ArgumentException("its model gave other values of "
                            + heading.outputs().get(k)
                            + " for the same inputs, so the quantiles cannot be pooled. "
                            + "Make the model depend on its inputs alone, or ask for no quantiles");
                }
            }
        }
    }

    /** Returns the result of the model and then of each scenario, from the parts so far and the time that they took. */
    public List<MethodResult> results(double seconds) {
        return tallies.results(() -> seconds).orElseThrow();
    }
}
