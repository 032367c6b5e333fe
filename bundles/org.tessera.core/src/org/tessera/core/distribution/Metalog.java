package org.tessera.core.distribution;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Parameter;
import org.tessera.core.call.Signature;

/** Keelin's metalog (2016), with as many terms as it has percentiles, so that it passes through them all. */
final class Metalog implements DistributionFamily {
    private static final int MOST_TERMS = 10;

    /** The log-odds past which a probability is 0 or 1. */
    private static final double REACH = 745;

    @Override
    public Signature signature() {
        return Signature.of(
                "metalog",
                "Any shape, through 2 to 10 percentiles; min and max bound it and keep them",
                BuiltInFamily.with(
                        BuiltInFamily.with(Parameter.numbers("p10=10", "p50=15", "p90=25"), "min", "none"),
                        "max",
                        "none"));
    }

    @Override
    public int percentiles() {
        return 3;
    }

    @Override
    public Distribution create(Arguments arguments) {
        return create(
                arguments,
                new TreeMap<>(Map.of(
                        0.1, arguments.number("p10"), 0.5, arguments.number("p50"), 0.9, arguments.number("p90"))));
    }

    @Override
    public Distribution create(Arguments arguments, SortedMap<Double, Double> percentiles) {
        if (percentiles.size() < 2 || percentiles.size() > MOST_TERMS || arguments.has("mean")) {
            throw new ArgumentException("give it from 2 to " + MOST_TERMS
                    + " percentiles and no mean, as in metalog(p10=10, p50=15, p90=25)");
        }
        PercentileBounds.checkRising(percentiles);
        PercentileBounds.checkInside(this, arguments, percentiles, Support.REAL);
        Bounds bounds = Bounds.of(arguments);
        double[] a = coefficients(percentiles, bounds)
                .orElseThrow(() ->
                        new ArgumentException("no metalog has these percentiles; they are too skewed or too uneven. "
                                + advice(arguments, percentiles)));
        return new Transformed(
                Transformed.LOGISTIC,
                t -> bounds.bound(Double.isInfinite(t) ? t : value(a, t)),
                x -> {
                    double free = bounds.free(x);
                    return Double.isInfinite(free) ? free : Numerics.least(-REACH, REACH, t -> value(a, t) >= free);
                },
                t -> slope(a, t) * bounds.slope(value(a, t)),
                bounds.mean(a));
    }

    /** Returns the coefficients of the curve through some percentiles, if it rises all along. */
    private static Optional<double[]> coefficients(SortedMap<Double, Double> percentiles, Bounds bounds) {
        double[] targets =
                percentiles.values().stream().mapToDouble(bounds::free).toArray();
        double[][] terms = new double[targets.length][targets.length];
        int row = 0;
        for (double p : percentiles.keySet()) {
            Arrays.setAll(terms[row++], j -> term(j, Math.log(p / (1 - p)), p - 0.5));
        }
        return Optional.of(new LUDecomposition(MatrixUtils.createRealMatrix(terms)).getSolver())
                .filter(DecompositionSolver::isNonSingular)
                .map(solver -> solver.solve(new ArrayRealVector(targets)).toArray())
                .filter(a -> IntStream.rangeClosed(-4000, 4000).allMatch(i -> slope(a, i / 100.0) > 0));
    }

    /** Offers calls that keep the percentiles: straight lines, and a metalog if moving one bound allows it. */
    private static String advice(Arguments given, SortedMap<Double, Double> percentiles) {
        double[] values = percentiles.values().stream().mapToDouble(x -> x).toArray();
        int last = values.length - 1;
        DoubleFunction<Arguments> below = gaps -> given.with("min", beyond(values[0], values[1], gaps));
        DoubleFunction<Arguments> above = gaps -> given.with("max", beyond(values[last], values[last - 1], gaps));
        Bounds ends = Bounds.of(
                below.apply(1).with("max", above.apply(1).number("max")).with(given));
        var points = new TreeMap<>(percentiles);
        points.put(0.0, ends.min());
        points.put(1.0, ends.max());
        String lines = "cumulative("
                + CallText.vector(points.values().stream().mapToDouble(x -> x).toArray()) + ", "
                + CallText.vector(points.keySet().stream().mapToDouble(p -> p).toArray()) + ")";
        return "Join them by straight lines with " + lines
                + DoubleStream.of(4, 2, 1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01)
                        .boxed()
                        .flatMap(gaps -> Stream.of(below.apply(gaps), above.apply(gaps)))
                        .filter(moved ->
                                coefficients(percentiles, Bounds.of(moved)).isPresent())
                        .findFirst()
                        .map(moved -> ", or set a bound as in " + CallText.of("metalog", percentiles, moved))
                        .orElse("");
    }

    /** Returns the value that lies outside the outermost percentile by so many times its gap from the next. */
    private static double beyond(double outer, double inner, double gaps) {
        return CallText.rounded(outer + gaps * (outer - inner), 12);
    }

    /** Keelin's order: 1, t, c t, c, c^2, c^2 t, c^3, c^3 t and so on, for the log-odds t and c = p - 1/2. */
    private static double term(int j, double t, double c) {
        return power(c, j / 2) * (hasOdds(j) ? t : 1);
    }

    private static double power(double c, int exponent) {
        return exponent == 0 ? 1 : c * power(c, exponent - 1);
    }

    private static boolean hasOdds(int j) {
        return j == 2 || j != 3 && j % 2 == 1;
    }

    private static double value(double[] a, double t) {
        double c = Math.tanh(t / 2) / 2;
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * term(j, t, c);
        }
        return sum;
    }

    private static double slope(double[] a, double t) {
        double c = Math.tanh(t / 2) / 2;
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            double rising = j < 2 ? 0 : j / 2 * power(c, j / 2 - 1) * (0.25 - c * c);
            sum += a[j] * (hasOdds(j) ? rising * t + power(c, j / 2) : rising);
        }
        return sum;
    }

    /** The log or the logit, which maps bounded values onto the real line. */
    private record Bounds(double min, double max) {
        static Bounds of(Arguments arguments) {
            return new Bounds(
                    arguments.has("min") ? arguments.number("min") : Double.NEGATIVE_INFINITY,
                    arguments.has("max") ? arguments.number("max") : Double.POSITIVE_INFINITY);
        }

        double free(double x) {
            if (x <= min || x >= max) {
                return x <= min ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            }
            return Double.isInfinite(min) && Double.isInfinite(max)
                    ? x
                    : (Double.isFinite(min) ? Math.log(x - min) : 0) - (Double.isFinite(max) ? Math.log(max - x) : 0);
        }

        double bound(double y) {
            if (Double.isFinite(min) && Double.isFinite(max)) {
                return y < 0 ? min + (max - min) / (1 + Math.exp(-y)) : max - (max - min) / (1 + Math.exp(y));
            }
            return Double.isFinite(min) ? min + Math.exp(y) : Double.isFinite(max) ? max - Math.exp(-y) : y;
        }

        double slope(double y) {
            if (Double.isFinite(min) && Double.isFinite(max)) {
                return (max - min) / (2 + 2 * Math.cosh(y));
            }
            return Double.isFinite(min) ? Math.exp(y) : Double.isFinite(max) ? Math.exp(-y) : 1;
        }

        /** With one bound the other tail is a power, which may be too heavy for a mean. */
        OptionalDouble mean(double[] a) {
            boolean heavy = Double.isFinite(min) != Double.isFinite(max)
                    && Metalog.slope(a, Double.isFinite(min) ? REACH : -REACH) >= 1;
            return heavy ? OptionalDouble.of(Double.NaN) : OptionalDouble.empty();
        }
    }
}
