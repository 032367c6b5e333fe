package org.tessera.core.internal.estimate;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.tessera.core.internal.order.Window;
import org.tessera.core.model.Model;
import org.tessera.core.result.MethodResult;
import org.tessera.core.result.OutputResult;
import org.tessera.core.sampling.Design;

/** Accumulates replicate summaries, which must come in order, into one method's result. Not thread-safe. */
public final class Tally {
    /** Up to this many values of an output, pooled quantiles are exact. */
    public static final int KEPT_VALUES = 1 << 20;

    /** A profile is some kilobytes of a result, and nobody looks at thousands. */
    private static final int PROFILED_OUTPUTS = 250;

    private final Design design;
    private final int keep;
    private final double[] keptWeights;
    private final List<OutputTally> outputs = new ArrayList<>();
    private double squaredWeights;
    private double largestWeight;
    private int replicates;

    /** Prepares for a run whose first {@code keep} replicates are kept whole. */
    public Tally(Model model, Design design, double[] levels, int keep) {
        this.design = design;
        this.keep = keep;
        int size = design.size();
        keptWeights = new double[design.weighted() ? keep * size : 0];
        for (int k = 0; k < model.outputs().size(); k++) {
            outputs.add(new OutputTally(
                    model.outputs().get(k), model.kind(k), size, levels, new Pool(size, keep, levels, keptWeights)));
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

    /** Returns the number of replicates added. */
    public int replicates() {
        return replicates;
    }

    /** Adds the next replicate. */
    public void add(Summary summary) {
        if (replicates < keep && design.weighted()) {
            System.arraycopy(summary.keptWeights(), 0, keptWeights, replicates * design.size(), design.size());
        }
        replicates++;
        squaredWeights += summary.weights().squares();
        largestWeight = Math.max(largestWeight, summary.weights().largest());
        for (int k = 0; k < outputs.size(); k++) {
            outputs.get(k).add(summary.outputs().get(k), summary.weights());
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

    /** Estimates from the replicates so far, of which there must be one at least. */
    public MethodResult result(String method, double confidence, long startNanos) {
        var warnings = new LinkedHashSet<>(design.warnings());
        Intervals intervals = null;
        if (design.bias().isPresent()) {
            warnings.add("This method is biased, so it gives no interval. "
                    + design.bias().get());
        } else if (replicates == 1) {
            warnings.add("One replicate gives no interval. Use 2 at least; 32 is a good number.");
        } else {
            intervals = new Intervals(replicates, confidence);
        }
        var results = new ArrayList<OutputResult>();
        for (OutputTally output : outputs) {
            results.add(output.result(
                    new Weights(pooledSquares(), largestWeight),
                    intervals,
                    results.size() < PROFILED_OUTPUTS,
                    warnings));
        }
        double seconds = (System.nanoTime() - startNanos) / 1e9;
        return new MethodResult(
                method, design.size(), replicates, seconds, design.bias().isPresent(), List.copyOf(warnings), results);
    }
}
