package org.tessera.simplex;

import java.util.List;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Parameter;
import org.tessera.core.call.Parameter.Kind;
import org.tessera.core.call.Signature;
import org.tessera.core.model.FormulaFunction;
import org.tessera.core.model.Kernel;

/**
 * The function {@code weibull_shape_ml}: the maximum-likelihood shape of a Weibull sample whose scale is unknown.
 *
 * <p>With y = log(x / max x), which makes it independent of the scale, the shape b solves b (E_b[y] - mean y) = 1,
 * where E_b weighs each y by exp(b y). The left side rises from 0 without bound, so there is one root.
 */
public final class WeibullShape implements FormulaFunction {
    /** The step is of fourth order, so one this small leaves a relative error near 1e-12. */
    private static final double LAST_STEP = 1e-3;

    @Override
    public Signature signature() {
        return Signature.of(
                "weibull_shape_ml",
                "The maximum-likelihood shape of a Weibull sample, its scale unknown",
                List.of(Parameter.of("x", Kind.VECTOR)));
    }

    @Override
    public int resultLength(int[] lengths) {
        if (lengths[0] < 2) {
            throw new ArgumentException("x must be a vector of 2 values or more, such as an input with count = 5");
        }
        return 1;
    }

    @Override
    public Kernel kernel(int[] lengths) {
        double[] logs = new double[lengths[0]];
        return (arguments, results, count) -> {
            for (int i = 0; i < count; i++) {
                double max = 0;
                for (double[] column : arguments) {
                    max = Math.max(max, column[i]);
                }
                for (int j = 0; j < logs.length; j++) {
                    double ratio = arguments[j][i] / max;
                    logs[j] = ratio > 1e-300 ? Math.log(ratio) : Math.log(arguments[j][i]) - Math.log(max);
                }
                results[0][i] = solve(logs);
            }
        };
    }

    private static double solve(double[] y) {
        double sum = 0;
        double squares = 0;
        for (double value : y) {
            sum += value;
            squares += value * value;
        }
        double mean = sum / y.length;
        if (!(mean < 0 && Double.isFinite(mean))) {
            return Double.NaN;
        }
        // E_b[y] is negative, so the root lies above -1 / mean. The start matches the variance of a Weibull's log.
        double low = -1 / mean;
        double high = Double.POSITIVE_INFINITY;
        double shape = Math.max(low, 1.28 / Math.sqrt(squares / y.length - mean * mean));
        for (int iteration = 0; iteration < 200; iteration++) {
            double step = step(y, mean, shape);
            if (Math.abs(step) < LAST_STEP) {
                return shape * (1 + step);
            }
            if (step > 0) {
                low = shape;
            } else {
                high = shape;
            }
            double next = shape * (1 + step);
            shape = next > low && next < high ? next : Math.min(2 * low, (low + high) / 2);
        }
        return Double.NaN;
    }

    /** Householder's third-order step, as a share of b. The derivatives of E_b[y] are the tilted cumulants. */
    private static double step(double[] y, double mean, double b) {
        double m0 = 0;
        double m1 = 0;
        double m2 = 0;
        double m3 = 0;
        double m4 = 0;
        for (double value : y) {
            double z = b * value;
            double weight = Math.exp(z);
            double square = z * z;
            m0 += weight;
            m1 += weight * z;
            m2 += weight * square;
            m3 += weight * z * square;
            m4 += weight * square * square;
        }
        double share = 1 / m0;
        double k1 = m1 * share;
        double k2 = m2 * share - k1 * k1;
        double k3 = m3 * share - k1 * (3 * k2 + k1 * k1);
        double k4 = m4 * share - 3 * k2 * k2 - k1 * (4 * k3 + k1 * (6 * k2 + k1 * k1));
        double excess = k1 - b * mean;
        double f = excess - 1;
        double f1 = excess + k2;
        double f2 = 2 * k2 + k3;
        double f3 = 3 * k3 + k4;
        // Far from the root a higher-order step may point the wrong way; Newton's never does.
        return Math.abs(f) > 0.4 * f1 || Math.abs(f * f2) > f1 * f1 / 2 || Math.abs(f * f * f3) > f1 * f1 * f1
                ? -f / f1
                : -f * (6 * f1 * f1 - 3 * f * f2) / (6 * f1 * (f1 * f1 - f * f2) + f * f * f3);
    }
}
