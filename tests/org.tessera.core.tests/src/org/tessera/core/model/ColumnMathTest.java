package org.tessera.core.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ColumnMathTest {
    private static final double[] SPECIAL = {
        0,
        -0.0,
        1,
        -1,
        2,
        707.9,
        708,
        709.7,
        710,
        -708.5,
        -745,
        -746,
        1e300,
        -1e300,
        Double.MIN_VALUE,
        Double.MIN_NORMAL,
        Double.MAX_VALUE,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        Double.NaN
    };

    @Test
    void expIsWithinAnUlpOfTheStrictOne() {
        var random = new SplittableRandom(1);
        double[] x = DoubleStream.concat(
                        Arrays.stream(SPECIAL), random.doubles(200_000, -1, 1).map(u -> 720 * u * u * u))
                .toArray();
        double[] result = new double[x.length];
        ColumnMath.exp(x, result, x.length);
        compare(x, result, StrictMath::exp);
        assertEquals(1, result[0]);
    }

    @Test
    void logIsWithinAnUlpOfTheStrictOne() {
        var random = new SplittableRandom(1);
        double[] x = DoubleStream.concat(
                        Arrays.stream(SPECIAL), random.doubles(200_000, -1, 1).map(u -> Math.exp(740 * Math.pow(u, 7))))
                .toArray();
        double[] result = new double[x.length];
        ColumnMath.log(x, result, x.length);
        compare(x, result, StrictMath::log);
        assertEquals(0, result[2]);
    }

    private static void compare(double[] x, double[] result, DoubleUnaryOperator strict) {
        for (int i = 0; i < x.length; i++) {
            double expected = strict.applyAsDouble(x[i]);
            assertEquals(expected, result[i], Double.isFinite(expected) ? Math.ulp(expected) : 0, "at " + x[i]);
        }
    }
}
