package org.tessera.core.run;

import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.tessera.core.internal.estimate.Range;
import org.tessera.core.internal.estimate.Spread;
import org.tessera.core.internal.estimate.Weights;
import org.tessera.core.internal.work.Sharing;
import org.tessera.core.model.Kernel;
import org.tessera.core.model.Model;
import org.tessera.core.sampling.Design;

/** One thread's buffers for one model, and the step from a replicate's points to its output columns. */
final class Evaluator {
    /** The rows that another thread takes at a time. */
    private static final int PIECE = 16 * Model.BLOCK;

    /** What one thread needs to evaluate a block. */
    private record Desk(InputColumns inputs, Kernel kernel, double[][] arguments, double[][] results) {}

    private final Model model;
    private final Cube points;
    private final int size;
    private final Supplier<Desk> newDesk;
    private final Desk own;
    private final Deque<Desk> free = new ConcurrentLinkedDeque<>();
    private final Optional<Demand> demand;
    private final boolean reweighted;
    private final boolean rowsApart;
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
        reweighted = Study.reweighted(model, points.design());
        rowsApart = rowsApart(model, points.design());
        demand = model.onDemand()
                .map(onDemand -> new Demand(
                        onDemand.simulation(),
                        study.tables().of(onDemand.drawn(), reweighted, checkRunning),
                        checkRunning));
        int provided =
                model.onDemand().map(onDemand -> onDemand.outputs().size()).orElse(0);
        newDesk = () -> {
            var inputs = new InputColumns(study, model, points, checkRunning);
            int rows = Math.min(size, Model.BLOCK);
            return new Desk(
                    inputs,
                    model.kernel(),
                    new double[inputs.count() + provided][rows],
                    new double[model.outputs().size()][rows]);
        };
        own = newDesk.get();
        free.add(own);
        outputs = new double[model.outputs().size()][size];
        weights = own.inputs().weights();
        controls = ControlVariates.columns(model);
        means = new double[own.inputs().count()];
    }

    /**
     * Fills the output columns from the current points.
     *
     * @param progress told how many more rows are done; it stops the work by throwing
     */
    void evaluate(IntConsumer progress) {
        Arrays.fill(means, 0);
        evaluate(own, 0, size, progress);
    }

    /** Tells whether no row leaves anything for the next, so that several threads can evaluate a replicate. */
    static boolean rowsApart(Model model, Design design) {
        return !Study.reweighted(model, design)
                && ControlVariates.columns(model).length == 0
                && model.onDemand().isEmpty();
    }

    /** Fills the output columns from the current points, with help if the rows allow. */
    void evaluate(IntConsumer progress, Sharing sharing) {
        if (sharing == Sharing.ALONE || !rowsApart) {
            evaluate(progress);
            return;
        }
        sharing.each(Math.ceilDiv(size, PIECE), piece -> {
            Desk desk = Optional.ofNullable(free.poll()).orElseGet(newDesk);
            evaluate(desk, piece * PIECE, Math.min(size, (piece + 1) * PIECE), progress);
            free.push(desk);
        });
    }

    private void evaluate(Desk desk, int first, int end, IntConsumer progress) {
        for (int from = first; from < end; from += Model.BLOCK) {
            int count = Math.min(Model.BLOCK, end - from);
            fillArguments(desk, from, count, progress);
            desk.kernel().apply(desk.arguments(), desk.results(), count);
            for (int k = 0; k < outputs.length; k++) {
                System.arraycopy(desk.results()[k], 0, outputs[k], from, count);
            }
            for (int j : controls) {
                for (int i = 0; i < count; i++) {
                    means[j] += desk.arguments()[j][i] * (weights.length == 0 ? 1.0 / size : weights[from + i]);
                }
            }
            progress.accept(demand.isPresent() ? 0 : count);
        }
    }

    private void fillArguments(Desk desk, int from, int count, IntConsumer progress) {
        desk.inputs().fill(from, count, desk.arguments());
        for (int i = 0; i < count && demand.isPresent(); i++) {
            double[] provided = demand.get().run(points.supply(), from + i);
            for (int j = 0; j < provided.length; j++) {
                desk.arguments()[desk.inputs().count() + j][i] = provided[j];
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
        var range = Range.of(outputs[output]);
        if (!range.usable()) {
            throw explain(output);
        }
        // A constant is known, whatever the weights add up to.
        double total = model.kind(output) == Model.Kind.CONSTANT ? 1 : unevenness.total();
        return Spread.of(outputs[output], range, weights, total);
    }

    private RunException explain(int output) {
        int row = 0;
        while (Math.abs(outputs[output][row]) <= Range.LARGEST) {
            row++;
        }
        fillArguments(own, row, 1, count -> {});
        return UndefinedOutput.of(
                model,
                model.outputs().get(output),
                outputs[output][row],
                Arrays.stream(own.arguments()).mapToDouble(column -> column[0]).toArray());
    }
}
