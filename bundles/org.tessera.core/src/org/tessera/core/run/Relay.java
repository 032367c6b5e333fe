package org.tessera.core.run;

import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicInteger;
import org.tessera.core.internal.work.Sharing;
import org.tessera.core.sampling.Design;

/**
 * Passes the columns of very large replicates from thread to thread. Making and checking them is a tenth of a
 * replicate's work, so threads do better to work on few replicates together than on one each.
 */
final class Relay {
    /** From this size a column takes so long to draw that waking a helper for it costs nothing. */
    private static final int VERY_LARGE = 1 << 19;

    /** With fewer for each thread, some would often wait for the last column. */
    private static final int COLUMNS_EACH = 4;

    private final boolean used;
    private final AtomicInteger places;
    private final Deque<double[][]> spare = new ConcurrentLinkedDeque<>();

    /** Lets so many replicates have points at once; if every owner of one can, nothing is passed on. */
    Relay(int places, int owners) {
        used = places < owners;
        this.places = new AtomicInteger(places);
    }

    /** Returns how many replicates must have points at once to keep some threads busy. */
    static int placesNeeded(Study study, Design design, int threads) {
        boolean shared = design.size() >= VERY_LARGE
                && design instanceof Sharing.Columns
                && study.variants().stream().allMatch(variant -> Evaluator.rowsApart(variant.model(), design));
        return shared ? Math.ceilDiv(COLUMNS_EACH * threads, Math.max(1, study.dimensions())) : threads;
    }

    boolean used() {
        return used;
    }

    boolean hasPlace() {
        return !used || places.get() > 0;
    }

    void enter() {
        places.decrementAndGet();
    }

    Optional<double[][]> take() {
        return Optional.ofNullable(spare.poll());
    }

    void leave(double[][] columns) {
        spare.push(columns);
        places.incrementAndGet();
    }
}
