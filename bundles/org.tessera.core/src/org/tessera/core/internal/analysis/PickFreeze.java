package org.tessera.core.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.tessera.core.internal.evaluate.DesignPoints;
import org.tessera.core.internal.evaluate.Evaluation;
import org.tessera.core.internal.evaluate.Evaluator;
import org.tessera.core.internal.evaluate.InputColumns;
import org.tessera.core.internal.evaluate.PointSet;
import org.tessera.core.internal.evaluate.ScenarioSet;
import org.tessera.core.internal.evaluate.Uncorrelated;
import org.tessera.core.internal.order.Gaps;
import org.tessera.core.internal.order.Ranking;
import org.tessera.core.internal.schedule.Cancellation;
import org.tessera.core.internal.summary.Range;
import org.tessera.core.internal.summary.SampleMoments;
import org.tessera.core.model.Input;
import org.tessera.core.model.Model;
import org.tessera.core.random.RandomStream;
import org.tessera.core.sampling.Design;
import org.tessera.core.sampling.Dimension;
import org.tessera.core.sampling.Supply;

/**
 * One thread's work on a replicate of a sensitivity analysis. It evaluates two independent sets of points, A and B, and
 * for each input the set AB, which is A with that input's values from B. The variance that the input causes alone is
 * the mean of (f(B) - mean)(f(AB) - f(A)), and with its interactions half the mean of (f(AB) - f(A))². A. Saltelli and
 * others, "Variance based sensitivity analysis of model output", Computer Physics Communications 181 (2010), 259-270.
 */
final class PickFreeze {
    /** Marks an input's name in the set B. No name of a file's can hold it. */
    private static final String TWIN = "'";

    private final DesignPoints points;
    private final List<Dimension> dimensions;
    private final List<Input> inputs;
    private final Evaluator independent;
    private final Optional<Evaluator> correlated;
    private final InputColumns values;
    private final IntConsumer progress;

    /**
     * The sums of one output in one replicate, with an element for each input. The variance is their denominator.
     *
     * @param gap the widest between its values that only a jump explains, if gaps are sought
     */
    record Terms(SampleMoments moments, double gap, double[] first, double[] total, double[] rank) {
        double variance() {
            return moments.deviation() * moments.deviation();
        }
    }

    /** Takes a design for the {@link #doubled} dimensions. {@code progress} is told of each few evaluations. */
    PickFreeze(ScenarioSet scenarios, Design design, Cancellation cancellation, IntConsumer progress) {
        this.progress = progress;
        Model model = scenarios.base();
        dimensions = Input.dimensions(model.inputs());
        inputs = model.allInputs();
        points = new DesignPoints(
                design,
                2 * dimensions.size(),
                scenarios.drawnOnDemand().stream()
                        .flatMap(name -> Stream.of(name, name + TWIN))
                        .toList());
        independent = new Evaluator(scenarios, new Uncorrelated(model), false, cancellation);
        correlated = model.correlation().dimensions().isEmpty()
                ? Optional.empty()
                : Optional.of(new Evaluator(scenarios, model, false, cancellation));
        values = new InputColumns(scenarios, model, false);
    }

    /** Returns the dimensions of A and B by turns, so that the first inputs get the best of both. */
    static List<Dimension> doubled(Model model) {
        return Input.dimensions(model.inputs()).stream()
                .flatMap(own -> Stream.of(own, new Dimension(own.input() + TWIN, own.element())))
                .toList();
    }

    /** Returns the points of A, with the values of some inputs from B. */
    private PointSet mixed(Predicate<String> fromB) {
        return new PointSet() {
            @Override
            public int size() {
                return points.size();
            }

            @Override
            public double[] column(int dimension) {
                return points.column(
                        2 * dimension + (fromB.test(dimensions.get(dimension).input()) ? 1 : 0));
            }

            @Override
            public Supply supply() {
                return (input, run) -> points.supply().uniforms(fromB.test(input) ? input + TWIN : input, run);
            }
        };
    }

    private double[][] evaluate(Evaluator evaluator, Predicate<String> fromB) {
        Evaluation evaluation = evaluator.evaluate(mixed(fromB), progress);
        IntStream.range(0, evaluation.outputs().length).forEach(evaluation::checkDefined);
        return evaluation.copyOfOutputs();
    }

    /** Returns each output's terms. */
    List<Terms> terms(RandomStream replicate, boolean seeksGaps) {
        points.draw(replicate);
        double[][] b = evaluate(independent, name -> true);
        double[][] a = evaluate(independent, name -> false);
        double[][] joint = correlated.isPresent() ? evaluate(correlated.get(), name -> false) : a;
        List<double[]> ranks = inputRanks();
        var terms = new ArrayList<Terms>();
        for (int k = 0; k < a.length; k++) {
            double[] both = DoubleStream.concat(Arrays.stream(a[k]), Arrays.stream(b[k]))
                    .toArray();
            var moments = SampleMoments.of(both, Range.of(both), new double[0], 1);
            double[] own = ranked(joint[k]);
            terms.add(new Terms(
                    moments,
                    seeksGaps ? widestGap(both, moments) : 0,
                    new double[inputs.size()],
                    new double[inputs.size()],
                    ranks.stream().mapToDouble(rank -> correlation(rank, own)).toArray()));
        }
        int size = points.size();
        for (int g = 0; g < inputs.size(); g++) {
            double[][] ab = evaluate(independent, inputs.get(g).name()::equals);
            for (int k = 0; k < a.length; k++) {
                Terms own = terms.get(k);
                for (int i = 0; i < size; i++) {
                    double change = ab[k][i] - a[k][i];
                    own.first[g] += (b[k][i] - own.moments.mean()) * change / size;
                    own.total[g] += change * change / 2 / size;
                }
            }
        }
        return terms;
    }

    private static double widestGap(double[] values, SampleMoments moments) {
        var ranking = new Ranking(values.length, values.length, false, 0);
        ranking.load(values, new double[0], moments.min(), moments.max());
        return Gaps.widest(ranking);
    }

    /** Ranks the sum of each input's elements in A. One that is drawn on demand has no ranks. */
    private List<double[]> inputRanks() {
        double[][] columns = values.at(mixed(name -> false), false);
        var ranks = new ArrayList<double[]>();
        int first = 0;
        for (Input input : inputs) {
            double[] sum = new double[points.size()];
            for (int end = Math.min(columns.length, first + input.count()); first < end; first++) {
                double[] column = columns[first];
                Arrays.setAll(sum, i -> sum[i] + column[i]);
            }
            ranks.add(ranked(sum));
        }
        return ranks;
    }

    private static double[] ranked(double[] values) {
        return new NaturalRanking().rank(Arrays.stream(values).map(x -> x + 0.0).toArray());
    }

    /** NaN if either does not vary. */
    private static double correlation(double[] x, double[] y) {
        return x.length < 2 || StatUtils.variance(y) == 0 ? Double.NaN : new PearsonsCorrelation().correlation(x, y);
    }
}
