package org.tessera.core.internal.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.tessera.core.internal.order.Window;
import org.tessera.core.model.Model;
import org.tessera.core.result.OutputResult;

/**
 * Accumulates one model's replicate summaries, which must come in order, into its outputs' results. Not thread-safe.
 */
public final class Tally {
    /** Up to this many values of an output, pooled quantiles are exact. */
    public static final int KEPT_VALUES = 1 << 20;

    /** A profile is some kilobytes of a result, and nobody looks at thousands. */
    private static final int PROFILED_OUTPUTS = 250;

    private final Layout layout;
    private final double[] keptWeights;
    private final List<OutputTally> outputs = new ArrayList<>();
    private double squaredWeights;
    private double largestWeight;
    private int replicates;

    public Tally(Model model, Layout layout) {
        this.layout = layout;
        keptWeights = new double[layout.weighted() ? layout.keep() * layout.size() : 0];
        for (int k = 0; k < model.outputs().size(); k++) {
            outputs.add(new OutputTally(model.outputs().get(k), model.kind(k), layout, keptWeights));
        }
    }

    /** Returns how many replicates of a run to keep whole. */
    public static int replicatesToKeep(int outputs, int size, int replicates) {
        // Many outputs share a budget, but a run of the default length is always kept whole.
        return Math.clamp(
                Math.clamp(8L * KEPT_VALUES / Math.max(1, outputs), KEPT_VALUES / 8, KEPT_VALUES) / size,
                1,
                replicates);
    }

    /** Adds the next replicate, with the base model's summary of the same points. */
    public void add(Summary summary, Summary base) {
        if (replicates < layout.keep() && layout.weighted()) {
            System.arraycopy(summary.keptWeights(), 0, keptWeights, replicates * layout.size(), layout.size());
        }
        replicates++;
        squaredWeights += summary.weights().squares();
        largestWeight = Math.max(largestWeight, summary.weights().largest());
        for (int k = 0; k < outputs.size(); k++) {
            outputs.get(k)
                    .add(
                            summary.outputs().get(k),
                            summary.weights(),
                            base.outputs().get(k).mean());
        }
    }

    /** Returns each output's windows, which later replicates need. Call it once, when the kept ones are in. */
    public List<List<Window>> openWindows() {
        return outputs.stream()
                .map(output -> output.openWindows(pooledSquares()))
                .toList();
    }

    private double pooledSquares() {
        return squaredWeights / replicates / replicates;
    }

    /**
     * Estimates from the replicates so far, of which there must be one at least.
     *
     * @param base this tally itself, unless its model is a scenario; its results must be taken first
     * @param confidence none if the method is biased
     * @param controls each output's coefficients
     */
    public List<OutputResult> results(
            Tally base, OptionalDouble confidence, List<Map<String, Double>> controls, Set<String> warnings) {
        Intervals intervals =
                confidence.isPresent() && replicates > 1 ? new Intervals(replicates, confidence.getAsDouble()) : null;
        var weights = new Weights(pooledSquares(), largestWeight, 1);
        var results = new ArrayList<OutputResult>();
        for (int k = 0; k < outputs.size(); k++) {
            OutputTally output = outputs.get(k);
            Optional<OutputTally> other = base == this ? Optional.empty() : Optional.of(base.outputs.get(k));
            results.add(output.result(weights, intervals, k < PROFILED_OUTPUTS, other, controls.get(k), warnings));
        }
        return results;
    }
}
