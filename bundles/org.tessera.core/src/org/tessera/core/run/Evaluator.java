package org.tessera.core.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import org.tessera.core.distribution.Inversion;
import org.tessera.core.internal.estimate.Spread;
import org.tessera.core.internal.estimate.Summary;
import org.tessera.core.internal.estimate.Weights;
import org.tessera.core.internal.order.Ranking;
import org.tessera.core.internal.order.Window;
import org.tessera.core.model.Kernel;
import org.tessera.core.model.Model;

/** One thread's buffers, and the work on one replicate: points, input columns, output columns, summary. */
final class Evaluator {
    private final Model model;
    private final Plan plan;
    private final List<Inversion> inversions;
    private final Kernel kernel;
    private final double[] levels;
    private final double[][] points;
    private final double[] weights;
    private final double[][] inputBlock;
    private final double[][] outputBlock;
    private final double[][] outputs;
    private final Ranking ranking;

    /** Takes one inversion for each dimension. */
    Evaluator(Model model, Plan plan, List<Inversion> inversions) {
        this.model = model;
        this.plan = plan;
        this.inversions = inversions;
        int size = plan.design().size();
        kernel = model.kernel();
        levels = plan.levels();
        points = new double[inversions.size()][size];
        weights = new double[plan.design().weighted() ? size : 0];
        inputBlock = new double[inversions.size()][Math.min(size, Model.BLOCK)];
        outputBlock = new double[model.outputs().size()][Math.min(size, Model.BLOCK)];
        outputs = new double[outputBlock.length][size];
        ranking = new Ranking(size, plan.design().weighted());
    }

    /**
     * Fills the output columns of a replicate.
     *
     * @param afterBlock told the rows of each block; it stops the work by throwing
     */
    void evaluate(int replicate, IntConsumer afterBlock) {
        int size = plan.design().size();
        plan.design().draw(plan.stream(replicate), points, weights);
        if (replicate == 0) {
            checkPoints();
        }
        for (int from = 0; from < size; from += Model.BLOCK) {
            int count = Math.min(Model.BLOCK, size - from);
            for (int j = 0; j < points.length; j++) {
                inversions.get(j).invert(points[j], from, inputBlock[j], count);
            }
            kernel.apply(inputBlock, outputBlock, count);
            for (int k = 0; k < outputs.length; k++) {
                System.arraycopy(outputBlock[k], 0, outputs[k], from, count);
            }
            afterBlock.accept(count);
        }
    }

    /** A method from elsewhere that leaves the cube must not turn into a wrong number. */
    private void checkPoints() {
        for (double[] column : points) {
            for (double u : column) {
                if (!(u > 0 && u < 1)) {
                    throw new IllegalArgumentException("the coordinate " + u + " is not strictly between 0 and 1");
                }
            }
        }
    }

    /** Summarises the last replicate, keeping it whole. */
    Summary keep() {
        return summarise(Collections.nCopies(outputs.length, List.of()), true);
    }

    /** Summarises the last replicate, keeping what falls in each output's windows. */
    Summary cut(List<List<Window>> windows) {
        return summarise(windows, false);
    }

    private Summary summarise(List<List<Window>> windows, boolean keep) {
        var unevenness = Weights.of(weights, plan.design().size());
        var summaries = new ArrayList<Summary.Output>(outputs.length);
        for (int k = 0; k < outputs.length; k++) {
            var spread = Spread.of(outputs[k], weights);
            if (!spread.usable()) {
                throw explain(k);
            }
            if (levels.length > 0) {
                ranking.load(outputs[k], weights, spread.min(), spread.max());
            }
            summaries.add(Summary.Output.of(outputs[k], spread, ranking, levels, windows.get(k), keep));
        }
        return new Summary(unevenness, keep ? weights.clone() : new double[0], summaries);
    }

    private RunException explain(int output) {
        int row = 0;
        while (Math.abs(outputs[output][row]) <= Spread.LARGEST) {
            row++;
        }
        double[] inputs = new double[points.length];
        for (int j = 0; j < points.length; j++) {
            inputs[j] = inversions.get(j).invert(points[j][row]);
        }
        return UndefinedOutput.of(model, model.outputs().get(output), outputs[output][row], inputs);
    }
}
