package org.tessera.program.internal.operation;

import java.util.Arrays;
import org.tessera.core.model.Kernel;
import org.tessera.program.internal.Operation;

/** The operations on cash flows, with a spreadsheet's conventions. */
public enum CashFlow implements Operation {
    /** The net present value. It takes a rate and then the flows, of which the first is discounted once. */
    NPV,
    /** The internal rate of return of some flows; of several, the first found outward from 10%. */
    IRR;

    @Override
    public Kernel kernel(int arguments) {
        return switch (this) {
            case NPV -> CashFlow::npv;
            case IRR -> new InternalRate(arguments);
        };
    }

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
