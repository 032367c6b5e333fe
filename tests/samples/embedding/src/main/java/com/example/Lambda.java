package com.example;

import java.util.List;
import org.tessera.core.call.Arguments;
import org.tessera.core.distribution.Distribution;
import org.tessera.core.distribution.Distributions;
import org.tessera.core.model.Input;
import org.tessera.core.model.Model;
import org.tessera.core.result.Estimate;
import org.tessera.core.run.Monitor;
import org.tessera.core.run.Plan;
import org.tessera.core.run.Runner;
import org.tessera.core.sampling.Design;
import org.tessera.core.sampling.Methods;

/** A Java lambda as a model. */
public final class Lambda {
    private Lambda() {}

    /** Runs it. */
    public static void main(String[] args) {
        Distribution unit =
                Distributions.of("uniform", Arguments.NONE.with("min", 0).with("max", 1));
        List<Input> inputs = List.of(new Input("x", unit, 1), new Input("y", unit, 1));
        Model model = Model.of(inputs, "distance", row -> Math.hypot(row[0], row[1]));
        Design design = Methods.SOBOL.design(Arguments.NONE, Input.dimensions(inputs), 4096);
        var plan = new Plan("sobol", design, 32, 1, List.of(0.5), 0.95);
        var results = new Runner(model, 2).run(plan, Monitor.none());
        Estimate mean = results.getFirst().outputs().getFirst().mean();
        System.out.println(mean.low() + " to " + mean.high());
    }
}
