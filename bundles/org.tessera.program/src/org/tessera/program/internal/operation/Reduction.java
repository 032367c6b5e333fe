package org.tessera.program.internal.operation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.tessera.core.model.Kernel;
import org.tessera.core.model.Model;
import org.tessera.program.internal.Operation;
import org.tessera.program.internal.Term;

/** The operations from the elements of a vector to one number. */
public enum Reduction implements Operation {
    SUM,
    PRODUCT,
    MIN,
    MAX,
    MEAN,
    /** Divided by n - 1. */
    VARIANCE,
    /** The root of {@link #VARIANCE}. */
    SD,
    MEDIAN;

    @Override
    public Kernel kernel(int arguments) {
        return switch (this) {
            case SUM -> Arithmetic.ADD.loop.fold();
            case PRODUCT -> Arithmetic.MULTIPLY.loop.fold();
            case MIN -> Order.MIN.fold();
            case MAX -> Order.MAX.fold();
            case MEAN -> mean();
            case VARIANCE -> variance();
            case SD -> standardDeviation();
            case MEDIAN -> median(arguments);
        };
    }

    @Override
    public boolean givesEvents(List<Term> arguments, Predicate<Term> isEvent) {
        return (this == PRODUCT || this == MIN || this == MAX)
                && arguments.stream().allMatch(isEvent);
    }

    private static Kernel mean() {
        Kernel sum = Arithmetic.ADD.loop.fold();
        return (elements, results, count) -> {
            sum.apply(elements, results, count);
            divide(results[0], elements.length, count);
        };
    }

    private static Kernel variance() {
        Kernel mean = mean();
        double[][] centre = new double[1][Model.BLOCK];
        return (elements, results, count) -> {
            mean.apply(elements, centre, count);
            double[] means = centre[0];
            double[] out = results[0];
            Arrays.fill(out, 0, count, 0);
            for (double[] element : elements) {
                for (int i = 0; i < count; i++) {
                    double deviation = element[i] - means[i];
                    out[i] += deviation * deviation;
                }
            }
            divide(out, elements.length - 1, count);
        };
    }

    private static Kernel standardDeviation() {
        Kernel variance = variance();
        Kernel root = Elementary.SQRT.kernel(1);
        return (elements, results, count) -> {
            variance.apply(elements, results, count);
            root.apply(results, results, count);
        };
    }

    private static Kernel median(int n) {
        Kernel mean = mean();
        double[][] sorted = new double[n][0];
        return (elements, results, count) -> {
            // Sized on demand, since a long vector of constants is given only a few rows at a time.
            if (sorted[0].length < count) {
                Arrays.setAll(sorted, j -> new double[count]);
            }
            Order.sort(elements, sorted, count);
            mean.apply(new double[][] {sorted[(n - 1) / 2], sorted[n / 2]}, results, count);
        };
    }

    private static void divide(double[] column, double divisor, int count) {
        for (int i = 0; i < count; i++) {
            column[i] /= divisor;
        }
    }
}
