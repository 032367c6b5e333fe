package org.tessera.core.internal.estimate;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tessera.core.internal.order.Windows;
import org.tessera.core.internal.probe.Findings;
import org.tessera.core.model.Model;

/** Accumulates one model's summaries, which must come in order, into its outputs' results. Not thread-safe. */
public final class Tally {
    /** Up to this many values of an output, pooled quantiles are exact. */
    public static final int KEPT_VALUES = 1 << 20;

    /** A profile is some kilobytes of a result, and nobody looks at thousands. */
    private static final int PROFILED_OUTPUTS = 250;

    private final List<String> names;
    private final List<Model.Kind> kinds;
    private final Layout layout;
    private final Findings findings;
    private final double[] keptWeights;
    private final List<Totals> totals;
    private final List<Pool> pools;
    private List<Windows> windows = List.of();
    private int replicates;

    /** Takes the name and the kind of each output. */
    public Tally(List<String> names, List<Model.Kind> kinds, Layout layout, Findings findings) {
        this.findings = findings;
        this.names = names;
        this.kinds = kinds;
        this.layout = layout;
        keptWeights = new double[layout.weighted() ? layout.keep() * layout.size() : 0];
        totals = Stream.generate(Totals::new).limit(names.size()).toList();
        pools = IntStream.range(0, names.size())
                .mapToObj(k -> new Pool(
                        layout,
                        keptWeights,
                        k < PROFILED_OUTPUTS,
                        findings.unmeasured() == Findings.Unmeasured.BY_GAPS))
                .toList();
    }

    /** Returns how many replicates of a run to keep whole. */
    public static int replicatesToKeep(int outputs, int size, int replicates) {
        // Many outputs share a budget, but a run of the default length is always kept whole.
        return Math.clamp(
                Math.clamp(8L * KEPT_VALUES / Math.max(1, outputs), KEPT_VALUES / 8, KEPT_VALUES) / size,
                1,
                replicates);
    }

    /** Adds the next replicates, of which all or none must be among those that are kept. */
    public void add(Summary summary) {
        if (replicates >= layout.keep()) {
            windows();
        } else if (layout.weighted()) {
            System.arraycopy(summary.weights(), 0, keptWeights, replicates * layout.size(), summary.weights().length);
        }
        for (int k = 0; k < pools.size(); k++) {
            totals.get(k).add(summary.outputs().get(k).totals());
            pools.get(k).add(summary, summary.outputs().get(k));
        }
        replicates = summary.end();
    }

    /** Returns each output's windows, which later replicates need. The kept ones must be in. */
    public List<Windows> windows() {
        if (windows.isEmpty()) {
            double squares = pooledWeights().squares();
            windows = pools.stream().map(pool -> pool.openWindows(squares)).toList();
        }
        return windows;
    }

    /** The squares are those of the pooled weights, and the largest is that within a replicate. */
    private Weights pooledWeights() {
        Totals any = totals.getFirst();
        return new Weights(
                any.moments(Totals.Column.SQUARED_WEIGHTS).mean() / replicates,
                any.largestWeight(),
                1,
                layout.reweighted());
    }

    /**
     * Prepares to estimate each output from the replicates so far, of which there must be one at least.
     *
     * @param confidence none if the method is biased
     */
    public List<Estimator> estimators(OptionalDouble confidence) {
        Intervals intervals =
                confidence.isPresent() && replicates > 1 ? new Intervals(replicates, confidence.getAsDouble()) : null;
        Weights weights = pooledWeights();
        return IntStream.range(0, names.size())
                .mapToObj(k -> new Estimator(
                        new Estimator.Subject(names.get(k), kinds.get(k), findings, k),
                        totals.get(k),
                        pools.get(k),
                        weights,
                        intervals))
                .toList();
    }
}
