package org.tessera.ui.internal.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * An immutable snapshot of one run, sensitivity analysis or other background computation.
 *
 * @param <R> the type of its result
 * @param number from 1 within its kind, in the order of starting
 * @param file the experiment's file, which need not exist
 * @param changes a sentence for each of its dependencies that has changed, which makes the result stale
 */
public record Analysis<R>(
        AnalysisKind<R> kind,
        int number,
        String title,
        Path file,
        Status<R> status,
        Dependencies dependencies,
        List<String> changes) {
    /** How far an analysis has come. */
    public enum State {
        RUNNING,
        /** It has a result, which is partial if the user stopped it. */
        ENDED,
        /** The user stopped or declined it before it had a result. */
        CANCELLED,
        FAILED
    }

    /**
     * What an analysis's job last reported.
     *
     * @param progress the share of the work that is done, from 0 to 1
     * @param result the final result, or the latest partial one
     * @param message why it was cancelled or failed
     */
    public record Status<R>(State state, double progress, Optional<R> result, String message) {
        static <R> Status<R> withoutResult(State state, String message) {
            return new Status<>(state, 0, Optional.empty(), message);
        }
    }

    public State state() {
        return status.state();
    }

    public Optional<R> result() {
        return status.result();
    }

    public String message() {
        return status.message();
    }

    /** Casts this analysis to its kind's result type, after it was held in a list of several kinds. */
    <T> Analysis<T> as(AnalysisKind<T> own) {
        var typed = new Status<>(state(), status.progress(), result().map(own.resultType()::cast), message());
        return new Analysis<>(own, number, title, file, typed, dependencies, changes);
    }

    Analysis<R> withStatus(Status<R> next) {
        return new Analysis<>(kind, number, title, file, next, dependencies, changes);
    }

    Analysis<R> withFile(Path next) {
        return new Analysis<>(kind, number, title, next, status, dependencies, changes);
    }

    Analysis<R> withDependencies(Dependencies next) {
        return new Analysis<>(kind, number, title, file, status, next, changes);
    }

    Analysis<R> withChanges(List<String> next) {
        return new Analysis<>(kind, number, title, file, status, dependencies, List.copyOf(next));
    }
}
