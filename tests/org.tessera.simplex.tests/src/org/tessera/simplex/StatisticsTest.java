package org.tessera.simplex;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tessera.core.model.FormulaFunction;

class StatisticsTest {
    private static double[] apply(FormulaFunction function, double[]... samples) {
        double[][] columns = new double[samples[0].length][samples.length];
        for (int j = 0; j < columns.length; j++) {
            int element = j;
            Arrays.setAll(columns[j], i -> samples[i][element]);
        }
        double[][] results = new double[1][samples.length];
        function.kernel(new int[] {columns.length}).apply(columns, results, samples.length);
        return results[0];
    }

    /** The likelihood equation as textbooks write it, by bisection. */
    private static double bisect(double[] sample) {
        double max = Arrays.stream(sample).max().orElseThrow();
        double[] logs =
                Arrays.stream(sample).map(x -> Math.log(x) - Math.log(max)).toArray();
        double low = 1e-6;
        double high = 1e9;
        for (int i = 0; i < 60; i++) {
            double b = Math.sqrt(low * high);
            double score = Arrays.stream(logs).map(y -> y * Math.exp(b * y)).sum()
                            / Arrays.stream(logs).map(y -> Math.exp(b * y)).sum()
                    - 1 / b
                    - Arrays.stream(logs).average().orElseThrow();
            low = score < 0 ? b : low;
            high = score < 0 ? high : b;
        }
        return low;
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e200, 1e-200})
    void theWeibullShapeDoesNotDependOnTheScale(double scale) {
        assertEquals(
                1.36440954584,
                apply(
                        new WeibullShape(),
                        DoubleStream.of(1, 2, 3, 4, 10).map(x -> scale * x).toArray())[0],
                1e-11);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5, 50, 400})
    void theWeibullShapeSolvesTheLikelihoodEquation(int n) {
        var random = new SplittableRandom(n);
        double[][] samples = new double[300][];
        for (int i = 0; i < samples.length; i++) {
            double power = Math.pow(10, random.nextDouble(-3, 1.5));
            samples[i] =
                    random.doubles(n).map(u -> Math.pow(-Math.log(u), power)).toArray();
            samples[i][0] *= i % 5 == 0 ? 1e30 : i % 5 == 1 ? 1e-30 : 1;
        }
        samples[0][0] = 1e300;
        samples[0][1] = 1e-300;
        double[] shapes = apply(new WeibullShape(), samples);
        for (int i = 0; i < samples.length; i++) {
            assertEquals(bisect(samples[i]), shapes[i], 1e-10 * shapes[i]);
            assertEquals(
                    apply(new WeibullShape(), samples[i])[0], shapes[i], "a row does not depend on its neighbours");
        }
    }

    @Test
    void aSampleWithNoWeibullShapeIsUndefinedAndHarmsNoOther() {
        double[] good = {1, 2};
        double[] shapes = apply(
                new WeibullShape(),
                new double[] {3, 3},
                good,
                new double[] {0, 1},
                new double[] {-1, 2},
                new double[] {-1, -2},
                new double[] {Double.NaN, 1},
                good,
                new double[] {Double.POSITIVE_INFINITY, 1});
        double none = Double.NaN;
        assertArrayEquals(new double[] {none, bisect(good), none, none, none, none, bisect(good), none}, shapes, 1e-10);
    }

    @Test
    void moranSumsTheLogsOfTheGaps() {
        double[] values = apply(
                new Moran(),
                new double[] {0.9, 0.2, 0.5},
                new double[] {-0.1, 0.2, 0.5},
                new double[] {1.1, 0.2, 0.5},
                new double[] {Double.NaN, 0.2, 0.5});
        assertArrayEquals(
                new double[] {-Math.log(0.2 * 0.3 * 0.4 * 0.1), Double.NaN, Double.NaN, Double.NaN}, values, 1e-14);
        double[] even = IntStream.range(1, 1000).mapToDouble(i -> i / 1000.0).toArray();
        assertEquals(1000 * Math.log(1000), apply(new Moran(), even)[0], 1e-9);
    }
}
