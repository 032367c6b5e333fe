package org.tessera.core.run;

import java.util.List;
import java.util.stream.DoubleStream;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.internal.evaluate.DesignPoints;
import org.tessera.core.internal.evaluate.InputColumns;
import org.tessera.core.internal.evaluate.ScenarioSet;
import org.tessera.core.internal.run.MemoryEstimate;
import org.tessera.core.model.Model;

/** Gives the inputs at which a run would evaluate a model, without evaluating it. For one thread. */
public final class Sampler {
    /**
     * One replicate.
     *
     * @param columns one for each element of each input
     * @param weights they sum to 1, but under proposals only on average
     */
    public record Sample(double[][] columns, double[] weights) {}

    private final Plan plan;
    private final DesignPoints points;
    private final InputColumns inputs;

    /**
     * Prepares to sample a model under a plan.
     *
     * @throws ArgumentException if the points depend on the model's results, or do not fit in memory
     */
    public Sampler(Model model, Plan plan) {
        if (model.onDemand().isPresent()) {
            throw new ArgumentException(
                    "this model draws its inputs on demand, so they cannot be listed in advance; run it here instead");
        }
        this.plan = plan;
        var scenarios = new ScenarioSet(model, List.of());
        // It holds the points and their values.
        MemoryEstimate.threadsThatFit(
                scenarios, plan, 1, 2, Runtime.getRuntime().maxMemory());
        points = new DesignPoints(scenarios, plan.design().tuned(pilot -> {
            throw new ArgumentException(plan.method()
                    + " needs the model's results before it can place its points; "
                    + "choose a method with no pilot, such as sobol");
        }));
        inputs = new InputColumns(scenarios, model, plan.design().drawsProposals());
    }

    /** Returns a replicate, numbered from 0: the inputs' values, or else the uniforms that are inverted for them. */
    public Sample draw(int replicate, boolean uniforms) {
        points.draw(plan.stream(replicate));
        double[][] columns = inputs.at(points, uniforms);
        int size = plan.design().size();
        return new Sample(
                columns,
                inputs.weights().length == 0
                        ? DoubleStream.generate(() -> 1.0 / size).limit(size).toArray()
                        : inputs.weights().clone());
    }
}
