package org.tessera.core.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.tessera.core.internal.estimate.Layout;
import org.tessera.core.internal.estimate.Spread;
import org.tessera.core.internal.estimate.Summary;
import org.tessera.core.internal.estimate.Weights;
import org.tessera.core.internal.order.Ranking;
import org.tessera.core.internal.order.Window;

/** One thread's step from a model's output columns to the summary of their replicate. */
final class Summariser {
    private final Evaluator evaluator;
    private final ControlVariates controls;
    private final double[] levels;
    private final Ranking ranking;

    Summariser(Evaluator evaluator, ControlVariates controls, Layout layout) {
        this.evaluator = evaluator;
        this.controls = controls;
        levels = layout.levels();
        ranking = new Ranking(layout.size(), layout.weighted(), layout.reweighted() ? 1 : 0);
    }

    /** Summarises the last replicate, keeping it whole. */
    Summary keep() {
        return summarise(Collections.nCopies(evaluator.outputs().length, List.of()), true);
    }

    /** Summarises the last replicate, keeping what falls in each output's windows. */
    Summary cut(List<List<Window>> windows) {
        return summarise(windows, false);
    }

    private Summary summarise(List<List<Window>> windows, boolean keep) {
        double[][] outputs = evaluator.outputs();
        Weights unevenness = evaluator.unevenness();
        var summaries = new ArrayList<Summary.Output>(outputs.length);
        for (int k = 0; k < outputs.length; k++) {
            Spread spread = evaluator.spread(k, unevenness);
            if (levels.length > 0) {
                ranking.load(outputs[k], evaluator.weights(), spread.min(), spread.max());
            }
            double mean = spread.mean() - controls.excess(k, evaluator.controlMeans());
            summaries.add(Summary.Output.of(outputs[k], spread, mean, ranking, levels, windows.get(k), keep));
        }
        return new Summary(unevenness, keep ? evaluator.weights().clone() : new double[0], summaries);
    }
}
