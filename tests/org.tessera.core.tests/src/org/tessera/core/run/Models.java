package org.tessera.core.run;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.tessera.core.call.Arguments;
import org.tessera.core.distribution.Distribution;
import org.tessera.core.distribution.Distributions;
import org.tessera.core.model.Input;
import org.tessera.core.model.Kernel;
import org.tessera.core.model.Model;
import org.tessera.core.result.MethodResult;
import org.tessera.core.sampling.Design;
import org.tessera.core.sampling.Methods;
import org.tessera.core.sampling.SamplingMethod;

/** Models for tests, on inputs that are uniform between 0 and 1. */
final class Models {
    private record Rows(List<Input> inputs, Kind kind, ToDoubleFunction<double[]> function) implements Model {
        @Override
        public Kind kind(int output) {
            return kind;
        }

        @Override
        public List<String> outputs() {
            return List.of("y");
        }

        @Override
        public Kernel kernel() {
            double[] row = new double[inputs.getFirst().count()];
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

    private Models() {}

    static Model of(int dimension, ToDoubleFunction<double[]> function) {
        return of(dimension, Model.Kind.QUANTITY, function);
    }

    static Model of(int dimension, Model.Kind kind, ToDoubleFunction<double[]> function) {
        Distribution unit =
                Distributions.of("uniform", Arguments.NONE.with("min", 0).with("max", 1));
        return new Rows(List.of(new Input("u", unit, dimension)), kind, function);
    }

    static Plan plan(Model model, SamplingMethod method, int size, int replicates, Double... levels) {
        return plan(method.design(Arguments.NONE, Input.dimensions(model.inputs()), size), replicates, levels);
    }

    static Plan plan(Design design, int replicates, Double... levels) {
        return new Plan("m", design, replicates, 1, List.of(levels), 0.95);
    }

    static Design weighted(Model model, int size) {
        return Methods.RDS.design(
                Arguments.NONE.with("shift", true).with("weights", "equal").with("max_prime", 50),
                Input.dimensions(model.inputs()),
                size);
    }

    static MethodResult run(Model model, Plan plan, int threads) {
        return new Runner(model, threads).run(plan, Monitor.none()).getFirst();
    }
}
