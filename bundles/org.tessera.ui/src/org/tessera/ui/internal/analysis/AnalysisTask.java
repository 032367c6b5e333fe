package org.tessera.ui.internal.analysis;

import java.io.IOException;
import java.util.Optional;
import org.tessera.core.run.Monitor;
import org.tessera.experiment.problem.InvalidInputException;

/**
 * The work of an analysis, which an {@link AnalysisJob} does away from the UI thread.
 *
 * @param <R> the type of its result
 */
@FunctionalInterface
public interface AnalysisTask<R> {
    /** What a task reports to. As a monitor it takes the progress and partial results, and answers whether to go on. */
    interface Context<R> extends Monitor<R> {
        /**
         * Says what the result is computed from, once that has been read.
         *
         * @throws java.util.concurrent.CancellationException if the user has pressed Stop meanwhile
         */
        void dependsOn(Dependencies dependencies);
    }

    /**
     * Returns the result, or nothing if it was stopped before it had one.
     *
     * @throws java.util.concurrent.CancellationException if the user declines to go on; its message is shown
     */
    Optional<R> perform(Context<R> context) throws InvalidInputException, IOException;
}
