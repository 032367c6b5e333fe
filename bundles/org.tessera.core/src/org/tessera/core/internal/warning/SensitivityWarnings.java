package org.tessera.core.internal.warning;

import org.tessera.core.internal.probe.HeavyTail;
import org.tessera.core.result.Warning;

/** The warnings about Sobol indices. Their codes are published in docs/intervals.md. */
public final class SensitivityWarnings {
    private SensitivityWarnings() {}

    public static Warning correlatedInputs() {
        return new Warning(
                "correlated-inputs",
                "",
                "Some inputs are correlated, "
                        + "which makes Sobol indices misleading: these are for the inputs as if they were independent. "
                        + "The rank correlations do count the correlation, "
                        + "so an input may show one that it only borrows.");
    }

    public static Warning neverVaried(String output) {
        return new Warning(
                "never-varied", output, "The output " + output + " never varied, so there is nothing to explain.");
    }

    public static Warning varianceOverflows(String output) {
        return new Warning(
                "variance-overflow",
                output,
                "The output " + output + " is too large for its variance to be computed; use larger units.");
    }

    public static Warning infiniteVariance(String output, HeavyTail tail) {
        return new Warning(
                "heavy-tail",
                output,
                "The output " + output + " has an infinite variance, from " + tail.end()
                        + ", so its Sobol indices never settle and have no intervals. "
                        + "Use the rank correlations, or bound that input.");
    }

    public static Warning roughIndices(String output) {
        return new Warning(
                "rough-indices",
                output,
                "The variance of " + output + " rests on its few largest values, so its Sobol indices are rough. "
                        + "Use more evaluations, the rank correlations, or its logarithm.");
    }
}
