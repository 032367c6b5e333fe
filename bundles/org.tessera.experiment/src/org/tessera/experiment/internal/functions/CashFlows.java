package org.tessera.experiment.internal.functions;

import java.util.Arrays;
import java.util.List;
import org.tessera.core.call.Parameter;
import org.tessera.core.call.Parameter.Kind;
import org.tessera.core.call.Signature;
import org.tessera.core.model.FormulaFunction;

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
                    InternalRate::new));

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
}
