package org.tessera.simplex;

import java.util.Arrays;
import java.util.List;
import org.tessera.core.call.Parameter;
import org.tessera.core.call.Parameter.Kind;
import org.tessera.core.call.Signature;
import org.tessera.core.model.FormulaFunction;
import org.tessera.core.model.Kernel;

/** The function {@code moran}: minus the sum of the logs of the d + 1 gaps that d values leave between 0 and 1. */
public final class Moran implements FormulaFunction {
    @Override
    public Signature signature() {
        return Signature.of(
                "moran", "Moran's statistic of values between 0 and 1", List.of(Parameter.of("u", Kind.VECTOR)));
    }

    @Override
    public Kernel kernel(int[] lengths) {
        double[] ends = new double[lengths[0] + 1];
        return (arguments, results, count) -> {
            for (int i = 0; i < count; i++) {
                for (int j = 0; j < arguments.length; j++) {
                    ends[j] = arguments[j][i];
                }
                Arrays.sort(ends, 0, arguments.length);
                ends[arguments.length] = 1;
                results[0][i] = statistic(ends);
            }
        };
    }

    /** Multiplies the gaps, and takes a log only when the product nears underflow, since logs are slow. */
    private static double statistic(double[] ends) {
        double logs = 0;
        double product = 1;
        double start = 0;
        for (double end : ends) {
            double gap = end - start;
            if (!(gap >= 0)) {
                return Double.NaN;
            }
            if (product * gap < 1e-290) {
                logs += Math.log(product);
                product = 1;
            }
            product *= gap;
            start = end;
        }
        return -(logs + Math.log(product));
    }
}
