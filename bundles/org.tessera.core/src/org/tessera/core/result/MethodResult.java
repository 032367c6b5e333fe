package org.tessera.core.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What one method found.
 *
 * @param method the method with its options
 * @param choice what ran, if the method picks another
 * @param scenario its name; empty for the base
 * @param size the evaluations made in each replicate
 * @param replicates the replicates finished
 * @param pilot the further evaluations that went into pilots
 * @param seconds the wall time, shared evenly among the scenarios. It alone differs between two runs with one seed
 */
public record MethodResult(
        String method,
        Optional<Choice> choice,
        String scenario,
        int size,
        int replicates,
        long pilot,
        double seconds,
        boolean biased,
        List<String> warnings,
        List<OutputResult> outputs) {
    /** The method that another has picked, and why, in a sentence. */
    public record Choice(String method, String reason) {}

    public MethodResult {
        warnings = WarningList.of(warnings);
        outputs = List.copyOf(outputs);
    }

    /** Returns the method, after the scenario if there is one. */
    public String label() {
        return (scenario.isEmpty() ? "" : scenario + ": ")
                + method
                + choice.map(chosen -> " (" + chosen.method() + ")").orElse("");
    }

    /**
     * Returns the {@link #warnings} with their codes and subjects.
     *
     * @since 0.2
     */
    public List<Warning> codedWarnings() {
        return WarningList.of(warnings).warnings();
    }

    /** Returns this result with variance ratios against a simple random run of the same outputs and quantiles. */
    public MethodResult against(MethodResult baseline) {
        var compared = new ArrayList<OutputResult>();
        for (int i = 0; i < outputs.size(); i++) {
            compared.add(outputs.get(i).against(baseline.outputs.get(i), size, baseline.size));
        }
        return new MethodResult(method, choice, scenario, size, replicates, pilot, seconds, biased, warnings, compared);
    }
}
