package org.tessera.experiment.result;

import java.util.List;
import java.util.stream.Collectors;
import org.tessera.core.result.MethodResult;

/**
 * What a run of an experiment found.
 *
 * @param partial whether it was cancelled, or is still running
 * @param results one for each method that has finished a replicate, in the order asked
 * @param source the experiment's text, {@link #normalise normalised}; empty if it is not known
 */
public record ExperimentResult(
        String experiment, long seed, double confidence, boolean partial, List<MethodResult> results, String source) {
    public ExperimentResult {
        results = List.copyOf(results);
    }

    /**
     * Returns an experiment's text without what differs between editors: byte-order mark, line ends, trailing space.
     */
    public static String normalise(String text) {
        return text.replace("\uFEFF", "")
                .lines()
                .map(String::stripTrailing)
                .collect(Collectors.joining("\n"))
                .strip();
    }
}
