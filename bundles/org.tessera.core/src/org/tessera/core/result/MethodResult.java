package org.tessera.core.result;

import java.util.ArrayList;
import java.util.List;

/**
 * What one method found.
 *
 * @param method the method with its options
 * @param scenario its name; empty for the base
 * @param size the evaluations made in each replicate
 * @param replicates the replicates finished
 * @param pilot the further evaluations that went into pilots
 * @param seconds the wall time, shared evenly among the scenarios. It alone differs between two runs with one seed
 */
public record MethodResult(
        String method,
        String scenario,
        int size,
        int replicates,
        long pilot,
        double seconds,
        boolean biased,
        List<String> warnings,
        List<OutputResult> outputs) {
    public MethodResult {
        warnings = List.copyOf(warnings);
        outputs = List.copyOf(outputs);
    }

    /** Returns the method, after the scenario if there is one. */
    public String label() {
        return scenario.isEmpty() ? method : scenario + ": " + method;
    }

    /** Returns this result with variance ratios against a simple random run of the same outputs and quantiles. */
    public MethodResult against(MethodResult baseline) {
        var compared = new ArrayList<OutputResult>();
        for (int i = 0; i < outputs.size(); i++) {
            compared.add(outputs.get(i).against(baseline.outputs.get(i), (double) baseline.size / size));
        }
        return new MethodResult(method, scenario, size, replicates, pilot, seconds, biased, warnings, compared);
    }
}
