package org.tessera.benchmarks;

import java.util.Arrays;
import java.util.List;
import org.tessera.core.model.ColumnMath;
import org.tessera.core.model.Input;
import org.tessera.core.model.Kernel;
import org.tessera.core.model.Model;

/** A workload's model with its formula as Java: the inputs of the file, and loops over whole columns. */
record HandWritten(String workload, List<Input> inputs) implements Model {
    @Override
    public List<String> outputs() {
        return List.of("y");
    }

    @Override
    public Kernel kernel() {
        double[] first = new double[BLOCK];
        double[] second = new double[BLOCK];
        return switch (workload) {
            case "product" -> (x, y, count) -> product(x[0], x[1], y[0], count);
            case "schedule" -> (x, y, count) -> schedule(x, first, y[0], count);
            default -> (x, y, count) -> basket(x, first, second, y[0], count);
        };
    }

    private static void product(double[] a, double[] b, double[] y, int count) {
        for (int i = 0; i < count; i++) {
            y[i] = a[i] * b[i];
        }
    }

    private static void schedule(double[][] tasks, double[] even, double[] y, int count) {
        Arrays.fill(y, 0);
        Arrays.fill(even, 0);
        for (int j = 0; j < tasks.length; j++) {
            add(tasks[j], j % 2 == 0 ? y : even, count);
        }
        for (int i = 0; i < count; i++) {
            y[i] = Math.max(y[i], even[i]);
        }
    }

    private static void basket(double[][] normals, double[] logs, double[] prices, double[] y, int count) {
        Arrays.fill(y, 0);
        for (double[] z : normals) {
            for (int i = 0; i < count; i++) {
                logs[i] = 0.03 + 0.2 * z[i];
            }
            ColumnMath.exp(logs, prices, count);
            add(prices, y, count);
        }
        for (int i = 0; i < count; i++) {
            y[i] = Math.max(10 * y[i] - 100, 0);
        }
    }

    private static void add(double[] x, double[] sums, int count) {
        for (int i = 0; i < count; i++) {
            sums[i] += x[i];
        }
    }
}
