package org.tessera.core.distribution;

import java.util.List;
import java.util.SortedMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.FastMath;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Arguments;

/**
 * Finds the member of a family that has some percentiles, and perhaps some parameters or a mean, by Newton's method.
 */
final class PercentileMatch {
    private static final double TOLERANCE = 1e-9;
    private static final double STEP = 1e-6;

    private final DistributionFamily family;
    private final Coordinates coordinates;
    private final Arguments given;
    private final SortedMap<Double, Double> percentiles;

    /** The given arguments that take a percentile's place. The rest, such as lambda, are passed on. */
    private final List<String> conditions;

    private final Sketch sketch;

    PercentileMatch(
            DistributionFamily family,
            Coordinates coordinates,
            Arguments given,
            SortedMap<Double, Double> percentiles) {
        this.family = family;
        this.coordinates = coordinates;
        this.given = given;
        this.percentiles = percentiles;
        checkRising(percentiles);
        List<String> names = coordinates.names();
        conditions = given.names().stream()
                .filter(name -> family.signature().forms().getFirst().stream()
                        .noneMatch(parameter ->
                                parameter.name().equals(name) && !parameter.required() && !names.contains(name)))
                .sorted()
                .toList();
        if (conditions.size() + percentiles.size() != names.size()
                || !conditions.stream().allMatch(name -> names.contains(name) || name.equals("mean"))) {
            throw new ArgumentException("give it " + names.size() + " percentile" + (names.size() > 1 ? "s" : "")
                    + " such as p10=, or fewer and some of " + String.join(", ", names));
        }
        double low = percentiles.firstEntry().getValue();
        double high = percentiles.lastEntry().getValue();
        double zLow = Transformed.NORMAL.quantile(percentiles.firstKey());
        double sds = Transformed.NORMAL.quantile(percentiles.lastKey()) - zLow;
        double share = sds > 0 ? Math.clamp(-zLow / sds, 0, 1) : 0;
        double centre = low > 0 ? low * Math.pow(high / low, share) : low + share * (high - low);
        double reach = Stream.of("mean", "mode", "location", "min", "max")
                .filter(given::has)
                .mapToDouble(name -> Math.abs(given.number(name) - low))
                .max()
                .orElse(0);
        sketch = sds > 0 ? Sketch.of(low, centre, high, sds, low, high) : Sketch.of(low, low, low + reach, 1, low, low);
    }

    static void checkRising(SortedMap<Double, Double> percentiles) {
        List<Double> values = List.copyOf(percentiles.values());
        if (IntStream.range(1, values.size()).anyMatch(i -> !(values.get(i) > values.get(i - 1)))) {
            throw new ArgumentException(
                    "the values must rise with the percentiles: p10 is the value that 10% fall below");
        }
    }

    Distribution solve() {
        RealVector at = new ArrayRealVector(coordinates.names().size());
        RealVector errors = errors(at);
        for (int iteration = 0; iteration < 100 && errors.getNorm() > 1e-14 && !errors.isInfinite(); iteration++) {
            RealVector step = step(at, errors);
            int halvings = 0;
            for (; halvings < 30 && !(errors(at.subtract(step)).getNorm() < errors.getNorm()); halvings++) {
                step.mapDivideToSelf(2);
            }
            if (halvings == 30) {
                break;
            }
            at = at.subtract(step);
            errors = errors(at);
        }
        if (!(errors.getNorm() <= TOLERANCE + 100 * Math.ulp(sketch.centre()) / sketch.spread())) {
            throw new ArgumentException(
                    "none of this family has these percentiles; check that they are values it can take, "
                            + "or use metalog, which bends further");
        }
        Arguments found = given.with(coordinates.arguments(sketch, at.toArray()));
        for (String name : conditions) {
            found = found.with(name, given.number(name));
        }
        return family.create(found);
    }

    /** Returns Newton's step, no longer than 1. */
    private RealVector step(RealVector at, RealVector errors) {
        RealMatrix jacobian = MatrixUtils.createRealMatrix(at.getDimension(), at.getDimension());
        for (int j = 0; j < at.getDimension(); j++) {
            RealVector moved = at.copy();
            moved.addToEntry(j, STEP);
            RealVector change = errors(moved).subtract(errors).mapDivide(STEP);
            jacobian.setColumnVector(j, change.isInfinite() ? new ArrayRealVector(at.getDimension()) : change);
        }
        RealVector step = new SingularValueDecomposition(jacobian).getSolver().solve(errors);
        return step.mapDivide(Math.max(1, step.getNorm()));
    }

    /** Returns how far a member is from each condition, in units of about the spread; infinity if there is none. */
    private RealVector errors(RealVector at) {
        try {
            Arguments own = coordinates.arguments(sketch, at.toArray());
            Distribution member = family.create(given.with(own));
            var errors = new ArrayRealVector(DoubleStream.concat(
                            percentiles.entrySet().stream()
                                    .mapToDouble(wanted -> error(member.quantile(wanted.getKey()), wanted.getValue())),
                            conditions.stream()
                                    .mapToDouble(name -> error(
                                            own.has(name) ? own.number(name) : member.mean(), given.number(name))))
                    .toArray());
            return errors.isNaN() ? new ArrayRealVector(at.getDimension(), Double.POSITIVE_INFINITY) : errors;
        } catch (IllegalArgumentException e) {
            return new ArrayRealVector(at.getDimension(), Double.POSITIVE_INFINITY);
        }
    }

    /** Relative for a value that is small beside the spread, as a skewed family's lower percentiles are. */
    private double error(double found, double wanted) {
        double unit =
                wanted == 0 ? sketch.spread() : Math.clamp(Math.abs(wanted), 1e-5 * sketch.spread(), sketch.spread());
        return FastMath.asinh(found / unit - wanted / unit);
    }
}
