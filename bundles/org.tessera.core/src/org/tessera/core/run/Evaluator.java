package org.tessera.core.run;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.tessera.core.internal.estimate.Spread;
import org.tessera.core.internal.estimate.Weights;
import org.tessera.core.model.Kernel;
import org.tessera.core.model.Model;

/** One thread's buffers for one model, and the step from a replicate's points to its output columns. */
final class Evaluator {
    private final Model model;
    private final Cube points;
    private final int size;
    private final InputColumns inputs;
    private final Optional<Demand> demand;
    private final Kernel kernel;
    private final boolean reweighted;
    private final double[][] argumentBlock;
    private final double[][] outputBlock;
    private final double[][] outputs;
    private final double[] weights;

    /** The argument columns that are control variates, and the mean of each in the last replicate. */
    private final int[] controls;

    private final double[] means;

    /** Takes what stops the work by throwing. */
    Evaluator(Study study, Model model, Cube points, Runnable checkRunning) {
        this.model = model;
        this.points = points;
        size = points.design().size();
        inputs = new InputColumns(study, model, points, checkRunning);
        reweighted = Study.reweighted(model, points.design());
        demand = model.onDemand()
                .map(onDemand -> new Demand(
                        onDemand.simulation(),
                        study.tables().of(onDemand.drawn(), reweighted, checkRunning),
                        checkRunning));
        kernel = model.kernel();
        int provided =
                model.onDemand().map(onDemand -> onDemand.outputs().size()).orElse(0);
        argumentBlock = new double[inputs.count() + provided][Math.min(size, Model.BLOCK)];
        outputBlock = new double[model.outputs().size()][Math.min(size, Model.BLOCK)];
        outputs = new double[outputBlock.length][size];
        weights = inputs.weights();
        controls = ControlVariates.columns(model);
        means = new double[inputs.count()];
    }

    /**
     * Fills the output columns from the current points.
     *
     * @param progress told how many more rows are done; it stops the work by throwing
     * @throws RunException if an output is no usable number
     */
    void evaluate(IntConsumer progress) {
        Arrays.fill(means, 0);
        for (int from = 0; from < size; from += Model.BLOCK) {
            int count = Math.min(Model.BLOCK, size - from);
            fillArguments(from, count, progress);
            kernel.apply(argumentBlock, outputBlock, count);
            for (int k = 0; k < outputs.length; k++) {
                System.arraycopy(outputBlock[k], 0, outputs[k], from, count);
            }
            for (int j : controls) {
                for (int i = 0; i < count; i++) {
                    means[j] += argumentBlock[j][i] * (weights.length == 0 ? 1.0 / size : weights[from + i]);
                }
            }
            progress.accept(demand.isPresent() ? 0 : count);
        }
    }

    private void fillArguments(int from, int count, IntConsumer progress) {
        inputs.fill(from, count, argumentBlock);
        for (int i = 0; i < count && demand.isPresent(); i++) {
            double[] provided = demand.get().run(points.supply(), from + i);
            for (int j = 0; j < provided.length; j++) {
                argumentBlock[inputs.count() + j][i] = provided[j];
            }
            if (reweighted) {
                weights[from + i] *= demand.get().ratio();
            }
            progress.accept(1);
        }
    }

    double[][] outputs() {
        return outputs;
    }

    /** Empty if they are equal. */
    double[] weights() {
        return weights;
    }

    Weights unevenness() {
        return reweighted ? Weights.of(weights, size, true) : points.unevenness();
    }

    /** Returns the weighted mean of each argument column that is a control variate, by the column's place. */
    double[] controlMeans() {
        return means;
    }

    /**
     * Returns an output's moments and range.
     *
     * @throws RunException if it is no usable number somewhere
     */
    Spread spread(int output, Weights unevenness) {
        // A constant is known, whatever the weights add up to.
        var spread =
                Spread.of(outputs[output], weights, model.kind(output) == Model.Kind.CONSTANT ? 1 : unevenness.total());
        if (!spread.usable()) {
            throw explain(output);
        }
        return spread;
    }

    private RunException explain(int output) {
        int row = 0;
        while (Math.abs(outputs[output][row]) <= Spread.LARGEST) {
            row++;
        }
        fillArguments(row, 1, count -> {});
        return UndefinedOutput.of(
                model,
                model.outputs().get(output),
                outputs[output][row],
                Arrays.stream(argumentBlock).mapToDouble(column -> column[0]).toArray());
    }
}
