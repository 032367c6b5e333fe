package org.tessera.core.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.tessera.core.internal.estimate.Layout;
import org.tessera.core.internal.estimate.Spread;
import org.tessera.core.internal.estimate.Summary;
import org.tessera.core.internal.estimate.Totals;
import org.tessera.core.internal.estimate.Weights;
import org.tessera.core.internal.order.Catch;
import org.tessera.core.internal.order.Ranking;
import org.tessera.core.internal.order.Windows;
import org.tessera.core.internal.work.Sharing;

/** One thread's step from a model's output columns, replicate by replicate, to the summary of their batch. */
final class Summariser {
    private final Evaluator evaluator;
    private final ControlVariates controls;
    private final Layout layout;
    private final Supplier<List<Windows>> windows;
    private final Ranking ranking;

    /** Each output's in the last replicate. */
    private final double[] means;

    private Summary summary = new Summary(0, 0, new double[0], List.of());

    /** Asks for the windows as late as it can, because that may mean waiting for another thread. */
    Summariser(Evaluator evaluator, ControlVariates controls, Layout layout, Supplier<List<Windows>> windows) {
        this.evaluator = evaluator;
        this.controls = controls;
        this.layout = layout;
        this.windows = windows;
        ranking = layout.ranking();
        means = new double[evaluator.outputs().length];
    }

    void begin(Ledger.Batch batch) {
        int values = batch.whole() ? (batch.end() - batch.first()) * layout.size() : 0;
        var outputs = new ArrayList<Summary.Output>(means.length);
        for (int k = 0; k < means.length; k++) {
            int last = summary.outputs().isEmpty()
                    ? 0
                    : summary.outputs().get(k).caught().length();
            var caught = new Catch(batch.whole() ? 0 : layout.levels().length, last + last / 4);
            outputs.add(new Summary.Output(new Totals(), new double[values], caught));
        }
        summary = new Summary(batch.first(), batch.end(), new double[layout.weighted() ? values : 0], outputs);
    }

    /** Adds the replicate that was last evaluated, which the base's summariser has had already. */
    void add(int replicate, Summariser base, Sharing sharing) {
        double[][] columns = evaluator.outputs();
        Weights unevenness = evaluator.unevenness();
        int place = (replicate - summary.first()) * layout.size();
        for (int k = 0; k < columns.length; k++) {
            Summary.Output output = summary.outputs().get(k);
            Spread spread = evaluator.spread(k, unevenness);
            if (layout.levels().length > 0) {
                ranking.load(columns[k], evaluator.weights(), spread.min(), spread.max(), sharing);
            }
            means[k] = spread.mean() - controls.excess(k, evaluator.controlMeans());
            output.totals()
                    .add(replicate, spread, unevenness, means[k], base.means[k], ranking.quantiles(layout.levels()));
            if (summary.whole()) {
                System.arraycopy(columns[k], 0, output.values(), place, layout.size());
            } else if (layout.levels().length > 0) {
                output.caught().add(windows.get().get(k), ranking);
            }
        }
        if (summary.weights().length > 0) {
            System.arraycopy(evaluator.weights(), 0, summary.weights(), place, layout.size());
        }
    }

    Summary summary() {
        return summary;
    }
}
