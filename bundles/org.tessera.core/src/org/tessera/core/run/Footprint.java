package org.tessera.core.run;

import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Numerals;
import org.tessera.core.model.Input;
import org.tessera.core.model.Model;

/** Estimates a run's memory, so that one too large is refused at once and one that is tight uses fewer threads. */
final class Footprint {
    private static final double WINDOW_BYTES = 175e3;

    private Footprint() {}

    /**
     * Returns how many of the wanted threads fit in a heap.
     *
     * @throws ArgumentException if not even one does
     */
    static int threadsThatFit(Model model, Plan plan, int wanted, long heap) {
        double size = plan.design().size();
        double dimensions = model.inputs().stream().mapToDouble(Input::count).sum();
        int outputs = model.outputs().size();
        int weights = plan.design().weighted() ? 1 : 0;

        double rankingColumns = 1.5 + weights;
        double shared = Double.BYTES * size * plan.replicatesToKeep(model) * (outputs + weights + rankingColumns);
        if (plan.replicates() > plan.replicatesToKeep(model)) {
            shared += WINDOW_BYTES * outputs * plan.quantiles().size();
        }
        // Points, outputs and their ranking, and the copy that is on its way to the pool.
        double perThread = Double.BYTES * size * (dimensions + 2 * outputs + 2 * weights + rankingColumns);
        perThread += Double.BYTES * Model.BLOCK * 2 * dimensions;
        double usable = 0.7 * heap;
        int fit = (int) Math.min(wanted, (usable - shared) / perThread);
        if (fit < 1) {
            long needed = (long) Math.ceil((shared + perThread) / 0.6 / (1 << 20));
            throw new ArgumentException(plan.method() + " at size "
                    + Numerals.grouped(plan.design().size()) + " needs about " + Numerals.grouped(needed)
                    + " MB of memory, but Java may use " + Numerals.grouped(heap >> 20)
                    + " MB. Lower the size or the number of inputs, "
                    + "outputs or quantiles, or allow more with TESSERA_OPTS=-Xmx" + needed
                    + "m");
        }
        return fit;
    }
}
