package org.tessera.ui.runs;

import java.nio.file.Path;
import java.util.Optional;
import org.tessera.experiment.result.ExperimentResult;

/**
 * One run as it stands.
 *
 * @param number from 1, in the order of starting
 * @param file the experiment's file, which need not exist
 * @param result absent until a replicate is finished
 * @param message why the run failed
 */
public record Run(int number, String title, Path file, State state, Optional<ExperimentResult> result, String message) {
    /** How far a run has come. */
    public enum State {
        RUNNING,
        ENDED,
        FAILED
    }

    Run with(State newState, Optional<ExperimentResult> newResult, String newMessage) {
        return new Run(
                number,
                title,
                file,
                newState,
                newResult.filter(found -> !found.results().isEmpty()),
                newMessage);
    }

    /** Returns its line in a list of runs. */
    public String label() {
        boolean partial = result.map(ExperimentResult::partial).orElse(true);
        return number + ". " + title
                + switch (state) {
                    case RUNNING -> " (running)";
                    case FAILED -> " (failed)";
                    case ENDED -> partial ? " (partial)" : "";
                };
    }
}
