package org.tessera.experiment.internal.functions;

import java.util.Arrays;
import java.util.List;
import org.tessera.core.call.Parameter;
import org.tessera.core.call.Parameter.Kind;
import org.tessera.core.call.Signature;
import org.tessera.core.model.FormulaFunction;
import org.tessera.core.model.Kernel;

/** The functions of cash flows, with a spreadsheet's conventions. */
final class CashFlows {
    private static final Parameter FLOWS = Parameter.of("flows", Kind.VECTOR);

    static final List<FormulaFunction> ALL = List.of(
            BuiltIn.of(
                    Signature.of(
                            "npv",
                            "The net present value; the first flow is discounted once",
                            List.of(Parameter.of("rate", Kind.NUMBER), FLOWS)),
                    CashFlows::npv),
            new BuiltIn(
                    Signature.of(
                            "irr",
                            "The internal rate of return; of several, the first found outward from 10%",
                            List.of(FLOWS)),
                    2,
                    n -> 1,
                    CashFlows::irr));

    /** Where the search for a rate starts, as a discount factor. */
    private static final double START = 1 / 1.1;

    private CashFlows() {}

    private static void npv(double[][] arguments, double[][] results, int count) {
        double[] rate = arguments[0];
        double[] out = results[0];
        Arrays.fill(out, 0, count, 0);
        for (int j = arguments.length - 1; j > 0; j--) {
            double[] flow = arguments[j];
            for (int i = 0; i < count; i++) {
                out[i] = (out[i] + flow[i]) / (1 + rate[i]);
            }
        }
    }

    private static Kernel irr(int n) {
        double[] flows = new double[n];
        return (arguments, results, count) -> {
            for (int i = 0; i < count; i++) {
                double least = 0;
                double greatest = 0;
                for (int j = 0; j < n; j++) {
                    flows[j] = arguments[j][i];
                    least = Math.min(least, flows[j]);
                    greatest = Math.max(greatest, flows[j]);
                }
                boolean solvable = least < 0 && greatest > 0 && Double.isFinite(greatest - least);
                results[0][i] = solvable ? 1 / discountFactor(flows) - 1 : Double.NaN;
            }
        };
    }

    /** Steps outward on both sides, ever faster, until the present value changes sign. */
    private static double discountFactor(double[] flows) {
        double sign = Math.signum(value(flows, START));
        if (sign == 0) {
            return START;
        }
        double reached = 1;
        for (double ratio = 1.02; reached < 1e30; ratio = 1 + (ratio - 1) * 1.2) {
            double next = reached * ratio;
            if (sign * value(flows, START / next) <= 0) {
                return refine(flows, START / reached, START / next, sign);
            }
            if (sign * value(flows, START * next) <= 0) {
                return refine(flows, START * reached, START * next, sign);
            }
            reached = next;
        }
        return Double.NaN;
    }

    /** Newton's method, kept between a factor at which the value has the given sign and one at which it has not. */
    private static double refine(double[] flows, double withSign, double without, double sign) {
        double a = withSign;
        double b = without;
        double factor = (a + b) / 2;
        for (int iteration = 0; iteration < 200; iteration++) {
            double value = 0;
            double slope = 0;
            for (int j = flows.length - 1; j >= 0; j--) {
                slope = slope * factor + value;
                value = value * factor + flows[j];
            }
            if (sign * value > 0) {
                a = factor;
            } else {
                b = factor;
            }
            double next = factor - value / slope;
            if (Math.abs(next - factor) <= 1e-13 * factor && Double.isFinite(slope)) {
                return next;
            }
            factor = (next - a) * (next - b) < 0 && iteration < 20 ? next : (a + b) / 2;
        }
        return factor;
    }

    /** The present value, but for a positive factor: leading zeros are skipped, so that it cannot underflow to 0. */
    private static double value(double[] flows, double factor) {
        int first = 0;
        while (flows[first] == 0) {
            first++;
        }
        double value = 0;
        for (int j = flows.length - 1; j >= first; j--) {
            value = value * factor + flows[j];
        }
        return value;
    }
}
