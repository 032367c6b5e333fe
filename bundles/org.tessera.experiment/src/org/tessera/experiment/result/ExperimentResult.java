package org.tessera.experiment.result;

import java.util.List;
import org.tessera.core.result.MethodResult;

/**
 * What a run of an experiment found.
 *
 * @param partial whether it was cancelled, or is still running
 * @param results one for each method that has finished a replicate, in the order asked
 */
public record ExperimentResult(
        String experiment, long seed, double confidence, boolean partial, List<MethodResult> results) {
    public ExperimentResult {
        results = List.copyOf(results);
    }
}
