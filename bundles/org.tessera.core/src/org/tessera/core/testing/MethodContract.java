package org.tessera.core.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Arguments;
import org.tessera.core.distribution.Distribution;
import org.tessera.core.distribution.Distributions;
import org.tessera.core.model.Draws;
import org.tessera.core.model.Input;
import org.tessera.core.model.Kernel;
import org.tessera.core.model.Model;
import org.tessera.core.model.OnDemand;
import org.tessera.core.model.Simulation;
import org.tessera.core.random.RandomStream;
import org.tessera.core.result.Estimate;
import org.tessera.core.run.Monitor;
import org.tessera.core.run.Plan;
import org.tessera.core.run.Runner;
import org.tessera.core.sampling.Design;
import org.tessera.core.sampling.SamplingMethod;

/** What every sampling method must do. Call {@link #check} from a test, once for each set of options that matters. */
public final class MethodContract {
    private static final int[] SIZES = {1, 2, 3, 31, 64, 1000};
    private static final int SEEDS = 20;

    /** Small replicates, where a bias is largest, and many of them. */
    private static final int SMALL = 12;

    private static final int REPLICATES = 40_000;

    /** The inputs that an option may name: a, and the vector b of two. */
    private static final List<Input> INPUTS = List.of(
            new Input("a", exponential(1), 1, Optional.of(exponential(1.5))),
            new Input(
                    "b",
                    Distributions.of("uniform", Arguments.NONE.with("min", 0).with("max", 1)),
                    2));

    private final SamplingMethod method;
    private final Arguments options;

    /**
     * Symmetric in nothing, with the mean 1 * 1/3 + 3 * 1/3. It may also have the product of two draws, whose mean is
     * 1.
     */
    private record Asymmetric(Optional<OnDemand> onDemand) implements Model {
        @Override
        public List<Input> inputs() {
            return INPUTS;
        }

        @Override
        public List<String> outputs() {
            return List.of("y");
        }

        @Override
        public Kernel kernel() {
            return (x, y, count) -> {
                for (int i = 0; i < count; i++) {
                    y[0][i] = x[0][i] * x[1][i] * x[1][i]
                            + (x[1][i] < x[2][i] * x[2][i] ? 3 : 0)
                            + (x.length > 3 ? x[3][i] - 1 : 0);
                }
            };
        }
    }

    private record TwoDraws() implements Simulation {
        @Override
        public List<String> draws() {
            return List.of("c");
        }

        @Override
        public List<String> provides() {
            return List.of("product");
        }

        @Override
        public double[] run(Draws draws) {
            return new double[] {draws.next("c") * draws.next("c")};
        }
    }

    private MethodContract(SamplingMethod method, Arguments options) {
        this.method = method;
        this.options = options;
    }

    /**
     * Checks a method on three dimensions: those of an input {@code a} and of a vector {@code b}. It may refuse a size
     * other than 12 and 64. Its points must lie strictly inside the cube, with weights that sum to 1, and depend on the
     * stream and on nothing else. Unless it declares a bias it must have none, also in any draws on demand. The check
     * is seeded, takes about a second, and would fail a right method with a chance of about 1e-4.
     *
     * @throws AssertionError at the first breach
     */
    public static void check(SamplingMethod method, Arguments options) {
        var contract = new MethodContract(method, options);
        Arrays.stream(SIZES).forEach(contract::checkPoints);
        contract.checkStream();
        Design small = contract.design(SMALL);
        contract.checkBias(small, new Asymmetric(Optional.empty()));
        if (small.supply(RandomStream.of(0), List.of("c")).isPresent()) {
            contract.checkBias(
                    small,
                    new Asymmetric(
                            Optional.of(new OnDemand(new TwoDraws(), List.of(new Input("c", exponential(1), 1))))));
        }
    }

    private static Distribution exponential(double mean) {
        return Distributions.of("exponential", Arguments.NONE.with("mean", mean));
    }

    private Design design(int size) {
        return method.design(options, Input.dimensions(INPUTS), size);
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(method.signature().name() + ": " + otherwise);
        }
    }

    /** Returns the columns and then the weights, drawn into arrays that hold a stale value. */
    private static double[][] draw(Design design, int seed, double stale) {
        double[][] drawn = new double[4][design.size()];
        drawn[3] = new double[design.weighted() ? design.size() : 0];
        Arrays.stream(drawn).forEach(column -> Arrays.fill(column, stale));
        design.draw(RandomStream.of(seed), Arrays.copyOf(drawn, 3), drawn[3]);
        return drawn;
    }

    private void checkPoints(int size) {
        Design design;
        try {
            design = design(size);
        } catch (ArgumentException e) {
            // Options may need a larger size. Those that suit none fail the other checks.
            return;
        }
        for (int seed = 0; seed < SEEDS; seed++) {
            double[][] drawn = draw(design, seed, Double.NaN);
            require(
                    Arrays.stream(drawn, 0, 3).flatMapToDouble(Arrays::stream).allMatch(u -> u > 0 && u < 1),
                    "at size " + size + ", a coordinate is not strictly between 0 and 1");
            require(
                    !design.weighted()
                            || Math.abs(Arrays.stream(drawn[3]).sum() - 1) < 1e-12
                                    && Arrays.stream(drawn[3]).allMatch(weight -> weight >= 0),
                    "at size " + size + ", the weights are negative or do not sum to 1");
        }
    }

    private void checkStream() {
        Design design = design(64);
        double[][] first = draw(design, 1, 0.25);
        require(!Arrays.deepEquals(first, draw(design, 2, 0.25)), "its points do not depend on the stream");
        require(
                Arrays.deepEquals(first, draw(design, 1, 0.75)) && Arrays.deepEquals(first, draw(design(64), 1, 0)),
                "its points depend on something other than the stream");
    }

    private void checkBias(Design design, Model model) {
        if (design.bias().isEmpty()) {
            Estimate mean = new Runner(model, 2)
                    .run(new Plan("contract", design, REPLICATES, 1, List.of(), 0.95), Monitor.none())
                    .getFirst()
                    .outputs()
                    .getFirst()
                    .mean();
            double errors = Math.abs(mean.estimate() - 4 / 3.0) / (mean.replicateSd() / Math.sqrt(REPLICATES));
            require(
                    errors <= 4,
                    "it declares no bias, but a mean is off by " + Math.round(errors) + " standard errors"
                            + (model.onDemand().isPresent() ? " with draws on demand" : ""));
        }
    }
}
