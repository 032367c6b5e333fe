package org.tessera.benchmarks;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.tessera.core.distribution.Inversion;
import org.tessera.core.internal.order.Ranking;
import org.tessera.core.model.Kernel;
import org.tessera.core.model.Model;
import org.tessera.core.random.RandomStream;
import org.tessera.core.run.Plan;
import org.tessera.experiment.Experiment;

/** The engine's steps, in nanoseconds for each value. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Kernels.SIZE)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class Kernels {
    static final int SIZE = Model.BLOCK;

    /** Enough different samples that the processor cannot learn their branches. */
    private static final int SAMPLES = 64;

    private static Experiment experiment(String input, String formula, String method) {
        return Workloads.read("[inputs]\nx = " + input + "\n[outputs]\ny = '" + formula + "'\n[run]\nsize = " + SIZE
                + "\nmethods = ['" + method + "']");
    }

    private static double[][] uniforms(int columns) {
        double[][] uniforms = new double[columns][SIZE];
        Stream.of(uniforms).forEach(RandomStream.of(1)::fill);
        return uniforms;
    }

    /** One column of a design. */
    @State(Scope.Thread)
    public static class Points {
        @Param({"srs", "lhs", "sobol"})
        public String method;

        Plan plan;
        double[][] columns = uniforms(1);
        int replicate;

        @Setup
        public void prepare() {
            plan = experiment("'uniform(0, 1)'", "x", method).plans().getFirst();
        }
    }

    @Benchmark
    public double[][] points(Points state) {
        state.plan.design().draw(state.plan.stream(state.replicate++), state.columns, new double[0]);
        return state.columns;
    }

    /** A table, and uniforms for it. */
    @State(Scope.Thread)
    public static class Tables {
        @Param({"normal(0, 1)", "pert(1, 2, 9)", "poisson(20)"})
        public String distribution;

        Inversion inversion;
        double[][] uniforms = uniforms(SAMPLES);
        double[] values = new double[SIZE];
        int turn;

        @Setup
        public void prepare() {
            inversion = experiment("'" + distribution + "'", "x", "srs")
                    .model()
                    .inputs()
                    .getFirst()
                    .distribution()
                    .inversion();
        }
    }

    @Benchmark
    public double[] inversion(Tables state) {
        state.inversion.invert(state.uniforms[state.turn++ % SAMPLES], 0, state.values, SIZE);
        return state.values;
    }

    /** A compiled formula of five inputs. */
    @State(Scope.Thread)
    public static class Formulas {
        @Param({"sum(x)", "mean(exp(0.2 * x))", "weibull_shape_ml(x)"})
        public String formula;

        Kernel kernel;
        double[][] inputs = uniforms(5);
        double[][] outputs = new double[1][SIZE];

        @Setup
        public void prepare() {
            kernel = experiment("{ dist = 'uniform(0, 1)', count = 5 }", formula, "srs")
                    .model()
                    .kernel();
        }
    }

    @Benchmark
    public double[][] formula(Formulas state) {
        state.kernel.apply(state.inputs, state.outputs, SIZE);
        return state.outputs;
    }

    /** Samples to rank. */
    @State(Scope.Thread)
    public static class Ranks {
        @Param({"3", "39"})
        public int wanted;

        Ranking ranking;
        double[] levels;
        double[][] samples = uniforms(SAMPLES);
        int turn;

        @Setup
        public void prepare() {
            ranking = new Ranking(SIZE, wanted, false, 0);
            levels = IntStream.rangeClosed(1, wanted)
                    .mapToDouble(q -> q / (wanted + 1.0))
                    .toArray();
        }
    }

    @Benchmark
    public double[] quantiles(Ranks state) {
        state.ranking.load(state.samples[state.turn++ % SAMPLES], new double[0], 0, 1);
        return state.ranking.quantiles(state.levels);
    }
}
