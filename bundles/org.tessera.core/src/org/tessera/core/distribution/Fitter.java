package org.tessera.core.distribution;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.stat.StatUtils;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Numerals;

/** Maximises each family's likelihood of one sample. */
final class Fitter {
    /** The search sees this many values at each end as they are, and as many groups of those between. */
    private static final int SEARCHED = 1000;

    /** Whole numbers with no more different values than this are counts, and no density describes them. */
    private static final int FEW_COUNTS = 15;

    /** Counts beyond this would take the library too long. */
    private static final double LARGEST_COUNT = 1e6;

    private final double[] sorted;

    /** The end of each run of equal values. */
    private final int[] ends;

    private final double[] groups;
    private final double[] sizes;
    private final Sketch sketch;

    Fitter(double[] data) {
        sorted = Arrays.stream(data).map(x -> x + 0.0).sorted().toArray();
        int n = sorted.length;
        ends = IntStream.rangeClosed(1, n)
                .filter(i -> i == n || sorted[i] != sorted[i - 1])
                .toArray();
        if (ends.length == 1) {
            throw new ArgumentException("every value is " + Numerals.plain(sorted[0])
                    + ", so there is nothing to fit; make it a constant in [values]");
        }
        int stride = ends.length <= 3 * SEARCHED ? 1 : ends.length / SEARCHED;
        int[] cuts = IntStream.range(0, ends.length)
                .filter(g -> g < SEARCHED || g >= ends.length - SEARCHED || g % stride == 0)
                .map(g -> ends[g])
                .toArray();
        sizes = IntStream.range(0, cuts.length)
                .mapToDouble(g -> cuts[g] - (g == 0 ? 0 : cuts[g - 1]))
                .toArray();
        groups = IntStream.range(0, cuts.length)
                .mapToDouble(g -> StatUtils.mean(sorted, cuts[g] - (int) sizes[g], (int) sizes[g]))
                .toArray();
        sketch = Sketch.of(sorted[n / 4], sorted[n / 2], sorted[n - 1 - n / 4], 1.35, sorted[0], sorted[n - 1]);
    }

    List<Fit> fits() {
        boolean counts = sketch.min() >= 0
                && sketch.max() <= LARGEST_COUNT
                && Arrays.stream(sorted).allMatch(x -> x == Math.rint(x));
        var fits = new ArrayList<>(counts ? ofCounts() : List.of());
        // With many ties, a family that can make a spike has no maximum.
        boolean tied = IntStream.range(0, ends.length)
                .anyMatch(g -> ends[g] - (g == 0 ? 0 : ends[g - 1]) > Math.max(1, sorted.length / 5));
        if (!counts
                || !tied && ends.length > FEW_COUNTS
                || sketch.max() - sketch.min() > (tied ? 100 : 2) * FEW_COUNTS) {
            Coordinates.ALL.stream()
                    .filter(each -> each.names().size() * 2 < ends.length
                            || each.names().size() <= 2)
                    .filter(each -> !tied
                            || !List.of("student_t", "cauchy", "gev", "johnson_su", "pert", "pareto")
                                    .contains(each.family()))
                    .toList()
                    .parallelStream()
                    .flatMap(each -> search(each).stream())
                    .forEachOrdered(fits::add);
        }
        return fits;
    }

    /** Given its other parameter, each of these has its maximum where its mean is the data's. */
    private List<Fit> ofCounts() {
        double mean = StatUtils.mean(sorted);
        return Stream.of(
                        judge("poisson", List.of("mean"), mean),
                        judge("geometric", List.of("p"), 1 / (1 + mean)),
                        judge("discrete_uniform", List.of("min", "max"), sketch.min(), sketch.max()),
                        sketch.max() == 1
                                ? judge("bernoulli", List.of("p"), mean)
                                : best(
                                        "binomial",
                                        "n",
                                        step -> sketch.max() + step,
                                        10 * (int) sketch.max() + 1000,
                                        n -> mean / n),
                        best(
                                "negative_binomial",
                                "r",
                                step -> 1e-3 * Math.exp(step * 1e-5),
                                1_400_000,
                                r -> r / (r + mean)))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The likelihood rises to one peak, or for ever toward the Poisson's. */
    private Optional<Fit> best(
            String family, String name, IntToDoubleFunction candidate, int limit, DoubleUnaryOperator p) {
        IntToDoubleFunction likelihood = step -> likelihood(
                family,
                Arguments.NONE
                        .with(name, candidate.applyAsDouble(step))
                        .with("p", p.applyAsDouble(candidate.applyAsDouble(step))));
        int low = 0;
        for (int high = limit; low < high; ) {
            int middle = low + high >>> 1;
            if (likelihood.applyAsDouble(middle + 1) > likelihood.applyAsDouble(middle)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        double found = candidate.applyAsDouble(low);
        return low == limit ? Optional.empty() : judge(family, List.of(name, "p"), found, p.applyAsDouble(found));
    }

    private double likelihood(String family, Arguments arguments) {
        try {
            Distribution member = Distributions.of(family, arguments);
            double sum = 0;
            for (int g = 0; g < groups.length; g++) {
                sum += sizes[g] * member.logDensity(groups[g]);
            }
            return Double.isFinite(sum) ? sum / sorted.length : -Double.MAX_VALUE;
        } catch (IllegalArgumentException e) {
            return -Double.MAX_VALUE;
        }
    }

    /** Nelder and Mead's search, started again from its own result, since it can stall. */
    private Optional<Fit> search(Coordinates coordinates) {
        ToDoubleFunction<double[]> likelihood =
                at -> likelihood(coordinates.family(), coordinates.arguments(sketch, at));
        double[] at = new double[coordinates.names().size()];
        if (likelihood.applyAsDouble(at) == -Double.MAX_VALUE) {
            return Optional.empty();
        }
        for (double side : new double[] {0.5, 0.2, 0.01}) {
            at = new SimplexOptimizer(new SimpleValueChecker(1e-14, 1e-13, 400))
                    .optimize(
                            MaxEval.unlimited(),
                            new ObjectiveFunction(likelihood::applyAsDouble),
                            GoalType.MAXIMIZE,
                            new InitialGuess(at),
                            new NelderMeadSimplex(at.length, side))
                    .getPoint();
        }
        return judge(
                coordinates.family(),
                coordinates.names(),
                coordinates.parameters().apply(sketch, at));
    }

    /** Measures a member against all the data. */
    private Optional<Fit> judge(String family, List<String> names, double... values) {
        Arguments arguments = new Coordinates(family, names, (any, same) -> same).arguments(values);
        if (likelihood(family, arguments) == -Double.MAX_VALUE) {
            return Optional.empty();
        }
        Distribution member = Distributions.of(family, arguments);
        double sum = 0;
        for (int g = 0; g < ends.length; g++) {
            sum += (ends[g] - (g == 0 ? 0 : ends[g - 1])) * member.logDensity(sorted[ends[g] - 1]);
        }
        // Five digits of the spread, however far from 0 the data lie.
        var digits = new MathContext(5
                + (int) Math.clamp(Math.ceil(Math.log10(Math.abs(sketch.centre()) / sketch.spread())), 0, 12));
        String call = IntStream.range(0, values.length)
                .mapToObj(j -> names.get(j) + "="
                        + Numerals.plain(
                                values[j] == Math.rint(values[j])
                                        ? values[j]
                                        : new BigDecimal(values[j], digits).doubleValue()))
                .collect(Collectors.joining(", ", family + "(", ")"));
        return Double.isFinite(sum)
                ? Optional.of(new Fit(call, member, values.length, sum, distance(member)))
                : Optional.empty();
    }

    /** In a sample of many thousands it looks at every few values, which is good to 1e-4. */
    private double distance(Distribution member) {
        return IntStream.iterate(0, g -> g < ends.length, g -> g + 1 + ends.length / 20_000)
                .mapToDouble(g -> {
                    double x = sorted[ends[g] - 1];
                    double cdf = member.cdf(x);
                    return Math.max(
                            Math.abs(cdf - (double) ends[g] / sorted.length),
                            Math.abs((member.discrete() ? member.cdf(x - 1) : cdf)
                                    - (g == 0 ? 0.0 : ends[g - 1]) / sorted.length));
                })
                .max()
                .orElseThrow();
    }
}
