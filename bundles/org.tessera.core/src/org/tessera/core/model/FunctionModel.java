package org.tessera.core.model;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** A model that is evaluated one row at a time. */
record FunctionModel(List<Input> inputs, List<String> outputs, ToDoubleFunction<double[]> function) implements Model {
    @Override
    public Kernel kernel() {
        double[] row = new double[Input.dimensions(inputs).size()];
        return (columns, results, count) -> {
            for (int i = 0; i < count; i++) {
                for (int j = 0; j < row.length; j++) {
                    row[j] = columns[j][i];
                }
                results[0][i] = function.applyAsDouble(row);
            }
        };
    }
}
