package org.tessera.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.tessera.core.internal.estimate.Range;
import org.tessera.core.internal.estimate.Spread;
import org.tessera.core.internal.order.Gaps;
import org.tessera.core.internal.order.Ranking;
import org.tessera.core.model.Input;
import org.tessera.core.model.Model;
import org.tessera.core.random.RandomStream;
import org.tessera.core.sampling.Design;
import org.tessera.core.sampling.Dimension;
import org.tessera.core.sampling.Supply;

/**
 * One thread's work on a replicate of a sensitivity analysis. It evaluates two independent sets of points, A and B, and
 * for each input A with that input's values from B; the estimators are those of Saltelli and others (2010).
 */
final class PickFreeze implements Cube {
    /** Marks an input's name in the set B. No name of a file's can hold it. */
    private static final String TWIN = "'";

    private final Design design;
    private final Points points;
    private final List<Dimension> dimensions;
    private final List<Input> inputs;
    private final Evaluator independent;
    private final Optional<Evaluator> correlated;
    private final InputColumns values;
    private Predicate<String> fromB = name -> false;

    /**
     * The sums of one output in one replicate, with an element for each input. The variance is their denominator.
     *
     * @param gap the widest between its values that only a jump explains, if gaps are sought
     */
    record Terms(Spread spread, double gap, double[] first, double[] total, double[] rank) {
        double variance() {
            return spread.deviation() * spread.deviation();
        }
    }

    /** Takes a design for the {@link #doubled} dimensions, and what stops the work by throwing. */
    PickFreeze(Study study, Design design, Runnable checkRunning) {
        this.design = design;
        Model model = study.base();
        dimensions = Input.dimensions(model.inputs());
        inputs = model.allInputs();
        points = new Points(
                design,
                2 * dimensions.size(),
                study.drawn().stream()
                        .flatMap(name -> Stream.of(name, name + TWIN))
                        .toList());
        independent = new Evaluator(study, new Uncorrelated(model), this, checkRunning);
        correlated = model.correlation().dimensions().isEmpty()
                ? Optional.empty()
                : Optional.of(new Evaluator(study, model, this, checkRunning));
        values = new InputColumns(study, model, this, checkRunning);
    }

    /** Returns the dimensions of A and B by turns, so that the first inputs get the best of both. */
    static List<Dimension> doubled(Model model) {
        return Input.dimensions(model.inputs()).stream()
                .flatMap(own -> Stream.of(own, new Dimension(own.input() + TWIN, own.element())))
                .toList();
    }

    @Override
    public Design design() {
        return design;
    }

    @Override
    public double[] column(int place) {
        return points.column(2 * place + (fromB.test(dimensions.get(place).input()) ? 1 : 0));
    }

    @Override
    public double[] weights() {
        return points.weights();
    }

    @Override
    public Supply supply() {
        return (input, run) -> points.supply().uniforms(fromB.test(input) ? input + TWIN : input, run);
    }

    private double[][] evaluate(Evaluator evaluator, Predicate<String> swapped, IntConsumer progress) {
        fromB = swapped;
        evaluator.evaluate(progress);
        double[][] outputs = new double[evaluator.outputs().length][];
        for (int k = 0; k < outputs.length; k++) {
            evaluator.spread(k, evaluator.unevenness());
            outputs[k] = evaluator.outputs()[k].clone();
        }
        return outputs;
    }

    /** Returns each output's terms. */
    List<Terms> terms(RandomStream replicate, boolean seeksGaps, IntConsumer progress) {
        points.draw(replicate);
        double[][] b = evaluate(independent, name -> true, progress);
        double[][] a = evaluate(independent, name -> false, progress);
        double[][] joint = correlated.isPresent() ? evaluate(correlated.get(), name -> false, progress) : a;
        List<double[]> ranks = inputRanks();
        var terms = new ArrayList<Terms>();
        double[] centres = new double[a.length];
        for (int k = 0; k < a.length; k++) {
            double[] both = DoubleStream.concat(Arrays.stream(a[k]), Arrays.stream(b[k]))
                    .toArray();
            var spread = Spread.of(both, Range.of(both), new double[0], 1);
            centres[k] = spread.mean();
            double[] own = ranked(joint[k]);
            terms.add(new Terms(
                    spread,
                    seeksGaps ? widestGap(both, spread) : 0,
                    new double[inputs.size()],
                    new double[inputs.size()],
                    ranks.stream().mapToDouble(rank -> correlation(rank, own)).toArray()));
        }
        for (int g = 0; g < inputs.size(); g++) {
            double[][] mixed = evaluate(independent, inputs.get(g).name()::equals, progress);
            for (int k = 0; k < a.length; k++) {
                for (int i = 0; i < design.size(); i++) {
                    double change = mixed[k][i] - a[k][i];
                    terms.get(k).first[g] += (b[k][i] - centres[k]) * change / design.size();
                    terms.get(k).total[g] += change * change / 2 / design.size();
                }
            }
        }
        return terms;
    }

    private static double widestGap(double[] values, Spread spread) {
        var ranking = new Ranking(values.length, values.length, false, 0);
        ranking.load(values, new double[0], spread.min(), spread.max());
        return Gaps.widest(ranking);
    }

    /** Ranks the sum of each input's elements in A. One that is drawn on demand has no ranks. */
    private List<double[]> inputRanks() {
        double[][] columns = values.whole(false);
        var ranks = new ArrayList<double[]>();
        int first = 0;
        for (Input input : inputs) {
            double[] sum = new double[design.size()];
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
