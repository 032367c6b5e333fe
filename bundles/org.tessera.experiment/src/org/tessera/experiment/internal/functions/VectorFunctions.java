package org.tessera.experiment.internal.functions;

import java.util.Arrays;
import java.util.List;
import org.tessera.core.call.Parameter;
import org.tessera.core.call.Parameter.Kind;
import org.tessera.core.call.Signature;
import org.tessera.core.model.FormulaFunction;
import org.tessera.core.model.Kernel;
import org.tessera.core.model.Model;

/** The functions of a whole vector. */
final class VectorFunctions {
    private static final Kernel SUM = Operators.ADD.fold();

    static final List<FormulaFunction> ALL = List.of(
            BuiltIn.of(ofVector("sum", "The sum of the elements"), SUM),
            BuiltIn.of(ofVector("prod", "The product of the elements"), Operators.MULTIPLY.fold()),
            BuiltIn.of(ofVector("mean", "The mean of the elements"), VectorFunctions::mean),
            new BuiltIn(
                    ofVector("var", "The variance of the elements, divided by n - 1"), 2, n -> 1, n -> spread(false)),
            new BuiltIn(
                    ofVector("sd", "The standard deviation of the elements, divided by n - 1"),
                    2,
                    n -> 1,
                    n -> spread(true)),
            new BuiltIn(
                    ofVector("median", "The middle element, or the mean of the middle two"),
                    1,
                    n -> 1,
                    VectorFunctions::median),
            extreme("min", "least", Operators.MIN),
            extreme("max", "greatest", Operators.MAX),
            new BuiltIn(ofVector("sort", "The elements in ascending order"), 1, n -> n, n -> VectorFunctions::sort),
            new BuiltIn(
                    ofVector("diff", "Each element minus the one before; one element shorter"),
                    2,
                    n -> n - 1,
                    n -> VectorFunctions::diff),
            new BuiltIn(ofVector("cumsum", "The running sums"), 1, n -> n, n -> Operators.ADD.scan()),
            new BuiltIn(ofVector("cumprod", "The running products"), 1, n -> n, n -> Operators.MULTIPLY.scan()));

    private VectorFunctions() {}

    private static Signature ofVector(String name, String summary) {
        return Signature.of(name, summary, List.of(Parameter.of("x", Kind.VECTOR)));
    }

    private static FormulaFunction extreme(String name, String superlative, Loop pair) {
        var several = List.of(
                Parameter.of("a", Kind.NUMBER), Parameter.of("b", Kind.NUMBER), Parameter.of("more", Kind.REST));
        String summary = "The " + superlative + " element of a vector; of several arguments, element by element";
        return BuiltIn.of(ofVector(name, summary).or(several), pair.fold());
    }

    private static void mean(double[][] elements, double[][] results, int count) {
        SUM.apply(elements, results, count);
        double[] out = results[0];
        double n = elements.length;
        for (int i = 0; i < count; i++) {
            out[i] /= n;
        }
    }

    private static Kernel spread(boolean root) {
        double[] centre = new double[Model.BLOCK];
        return (elements, results, count) -> {
            double[] out = results[0];
            mean(elements, results, count);
            System.arraycopy(out, 0, centre, 0, count);
            Arrays.fill(out, 0, count, 0);
            for (double[] element : elements) {
                for (int i = 0; i < count; i++) {
                    double deviation = element[i] - centre[i];
                    out[i] += deviation * deviation;
                }
            }
            for (int i = 0; i < count; i++) {
                double variance = out[i] / (elements.length - 1);
                out[i] = root ? Math.sqrt(variance) : variance;
            }
        };
    }

    private static Kernel median(int n) {
        double[][] sorted = new double[n][Model.BLOCK];
        double[][] middle = {sorted[(n - 1) / 2], sorted[n / 2]};
        return (elements, results, count) -> {
            sort(elements, sorted, count);
            mean(middle, results, count);
        };
    }

    /** Batcher's merge exchange (Knuth 5.2.2M): the same comparisons for every row, so whole columns go at once. */
    private static void sort(double[][] elements, double[][] sorted, int count) {
        int n = elements.length;
        for (int j = 0; j < n; j++) {
            System.arraycopy(elements[j], 0, sorted[j], 0, count);
        }
        int top = Integer.highestOneBit(n - 1);
        for (int p = top; p > 0; p /= 2) {
            for (int q = top, r = 0, d = p; d > 0; d = q - p, q /= 2, r = p) {
                for (int j = 0; j < n - d; j++) {
                    if ((j & p) == r) {
                        exchange(sorted[j], sorted[j + d], count);
                    }
                }
            }
        }
    }

    private static void exchange(double[] low, double[] high, int count) {
        for (int i = 0; i < count; i++) {
            double a = low[i];
            double b = high[i];
            low[i] = Math.min(a, b);
            high[i] = Math.max(a, b);
        }
    }

    private static void diff(double[][] elements, double[][] results, int count) {
        for (int j = 0; j < results.length; j++) {
            Operators.SUBTRACT.run(elements[j + 1], elements[j], results[j], count);
        }
    }
}
