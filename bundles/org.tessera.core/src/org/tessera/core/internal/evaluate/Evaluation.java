package org.tessera.core.internal.evaluate;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.tessera.core.internal.summary.Range;
import org.tessera.core.internal.summary.SampleMoments;
import org.tessera.core.internal.summary.WeightSummary;
import org.tessera.core.model.Model;

/**
 * A model's outputs at some points.
 *
 * @param outputs by output and point; NaN where undefined
 * @param weights those of the points, times any likelihood ratios; empty if they are equal
 * @param controlMeans the weighted mean of each input column that is a control variate, and 0 for the others
 * @param arguments gives the kernel's arguments at a point
 */
public record Evaluation(
        Model model,
        double[][] outputs,
        double[] weights,
        WeightSummary weightSummary,
        double[] controlMeans,
        IntFunction<double[]> arguments) {
    /**
     * Returns an output's range.
     *
     * @throws RunException if it is no usable number at some point
     */
    public Range checkDefined(int output) {
        double[] values = outputs[output];
        var range = Range.of(values);
        if (!range.usable()) {
            int row = 0;
            while (Math.abs(values[row]) <= Range.LARGEST) {
                row++;
            }
            throw UndefinedOutput.of(model, model.outputs().get(output), values[row], arguments.apply(row));
        }
        return range;
    }

    /** Returns an output's moments and range, after {@link #checkDefined}. */
    public SampleMoments moments(int output) {
        // A constant is known, whatever the weights add up to.
        double total = model.kind(output) == Model.Kind.CONSTANT ? 1 : weightSummary.total();
        return SampleMoments.of(outputs[output], checkDefined(output), weights, total);
    }

    /** Returns a copy of the outputs, which outlasts the evaluator's next call. */
    public double[][] copyOfOutputs() {
        return Arrays.stream(outputs).map(double[]::clone).toArray(double[][]::new);
    }
}
