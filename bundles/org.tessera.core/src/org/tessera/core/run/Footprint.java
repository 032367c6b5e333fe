package org.tessera.core.run;

import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Numerals;
import org.tessera.core.model.Model;

/** Estimates a run's memory, so that one too large is refused at once and one that is tight uses fewer threads. */
final class Footprint {
    private static final double WINDOW_BYTES = 230e3;

    /** The most that a built-in method stores for draws on demand. */
    private static final double SUPPLY_BYTES = 34e6;

    private Footprint() {}

    /**
     * Returns how many of the wanted threads fit in a heap.
     *
     * @param times how many times a run's memory the work takes
     * @throws ArgumentException if not even one does
     */
    static int threadsThatFit(Study study, Plan plan, int wanted, int times, long heap) {
        double size = plan.design().size();
        double dimensions = study.dimensions();
        int outputs = study.outputs();
        int variants = study.variants().size();
        int weights = plan.design().weighted() || plan.design().drawsProposals() ? variants : 0;
        double rankingColumns = 1.5 * variants + weights / 2.0;
        double shared = Double.BYTES * size * study.replicatesToKeep(plan) * (outputs + weights + rankingColumns);
        if (plan.mostReplicates() > study.replicatesToKeep(plan)) {
            shared += WINDOW_BYTES * outputs * plan.quantiles().size();
        }
        // Points, outputs, weights and their ranking, and the copies that are on their way to the pool.
        double perThread = Double.BYTES * size * (dimensions + 2 * outputs + 3 * weights + rankingColumns);
        double working = study.variants().stream()
                .mapToDouble(variant -> dimensions + variant.model().workingColumns())
                .sum();
        perThread += Double.BYTES * Model.BLOCK * working + (study.drawn().isEmpty() ? 0 : SUPPLY_BYTES);
        double usable = 0.7 * heap / times;
        int fit = (int) Math.min(wanted, (usable - shared) / perThread);
        if (fit < 1) {
            long needed = (long) Math.ceil(times * (shared + perThread) / 0.6 / (1 << 20));
            throw new ArgumentException(plan.method() + " at size "
                    + Numerals.grouped(plan.design().size()) + " needs about " + Numerals.grouped(needed)
                    + " MB of memory, but Java may use " + Numerals.grouped(heap >> 20)
                    + " MB. Lower the size, the length of vectors or the number of inputs, "
                    + "outputs or quantiles, or allow more with TESSERA_OPTS=-Xmx" + needed
                    + "m");
        }
        return fit;
    }
}
