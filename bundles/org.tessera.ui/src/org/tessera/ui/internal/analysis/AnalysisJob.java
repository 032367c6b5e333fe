package org.tessera.ui.internal.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.run.RunException;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.ui.internal.analysis.Analysis.State;
import org.tessera.ui.internal.widgets.UiThread;

/**
 * Performs a task in the background, and keeps its entry in the {@link ResultStore} up to date, however it ends.
 *
 * @param <R> the type of the result
 */
public final class AnalysisJob<R> extends Job {
    /** The family of all these jobs. Each also belongs to the family of its {@link AnalysisKind}. */
    public static final Object FAMILY = new Object();

    private static final int TICKS = 1000;
    private static final long REFRESH_NANOS = 400_000_000;
    private static final int MOST_PROBLEMS = 5;

    private final Display display = Display.getCurrent();
    private final ResultStore store;
    private final Analysis<R> analysis;
    private final AnalysisTask<R> task;
    private volatile Analysis.Status<R> outcome;
    private Consumer<Analysis<R>> finishListener = finished -> {};

    private AnalysisJob(ResultStore store, Analysis<R> analysis, AnalysisTask<R> task) {
        super(analysis.kind().verb() + " " + analysis.title());
        this.store = store;
        this.analysis = analysis;
        this.task = task;
        outcome = Analysis.Status.withoutResult(State.CANCELLED, stopped());
        // Not at the end of run(), which is never called if the job is cancelled while it waits to start.
        addJobChangeListener(IJobChangeListener.onDone(event -> UiThread.post(display, () -> {
            store.setStatus(analysis, outcome);
            finishListener.accept(store.current(analysis));
        })));
    }

    /**
     * Adds an analysis to a store and starts it. For the UI thread.
     *
     * @param file the experiment's file
     */
    public static <R> AnalysisJob<R> start(
            ResultStore store, AnalysisKind<R> kind, String title, Path file, AnalysisTask<R> task) {
        var job = new AnalysisJob<>(store, store.add(kind, title, file), task);
        job.schedule();
        return job;
    }

    /** Sets a listener that runs on the UI thread when the analysis ends. Call it straight after {@link #start}. */
    public void onFinish(Consumer<Analysis<R>> listener) {
        finishListener = listener;
    }

    @Override
    public boolean belongsTo(@Nullable Object family) {
        return family == FAMILY || family == analysis.kind();
    }

    @Override
    protected IStatus run(@Nullable IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, TICKS);
        // This stays the outcome if an unexpected exception escapes, which the job manager then logs.
        outcome = Analysis.Status.withoutResult(
                State.FAILED,
                "An internal error stopped the " + analysis.kind().noun() + ". The Error Log has its details.");
        try {
            Optional<R> result = task.perform(new Reporter(progress));
            outcome = result.isPresent()
                    ? new Analysis.Status<>(State.ENDED, 1, result, "")
                    : Analysis.Status.withoutResult(State.CANCELLED, stopped());
        } catch (CancellationException e) {
            outcome = Analysis.Status.withoutResult(
                    State.CANCELLED, Optional.ofNullable(e.getMessage()).orElse(stopped()));
        } catch (InvalidInputException e) {
            outcome = Analysis.Status.withoutResult(State.FAILED, describe(e));
        } catch (IOException | RunException | ArgumentException e) {
            outcome = Analysis.Status.withoutResult(State.FAILED, String.valueOf(e.getMessage()));
        }
        return progress.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    private String stopped() {
        return "The " + analysis.kind().noun() + " was stopped before it had a result.";
    }

    private String describe(InvalidInputException invalid) {
        String experiment = analysis.file().toString();
        return invalid.problems().stream()
                .limit(MOST_PROBLEMS)
                .map(problem -> problem.line() == 0
                        ? problem.message()
                        : (problem.source().equals(experiment) ? "Line " : "Data line ") + problem.line() + ": "
                                + problem.message())
                .collect(Collectors.joining("\n"));
    }

    /** Passes the task's reports on to the progress bar and, a few times a second, to the store. */
    private final class Reporter implements AnalysisTask.Context<R> {
        private final SubMonitor progress;
        private Optional<R> latest = Optional.empty();
        private volatile long nextRefresh = System.nanoTime();
        private int ticks;

        /** Set until the views have taken a partial result, so that a slow display builds up no backlog. */
        private volatile boolean refreshing;

        Reporter(SubMonitor progress) {
            this.progress = progress;
        }

        @Override
        public void dependsOn(Dependencies dependencies) {
            if (progress.isCanceled()) {
                throw new CancellationException();
            }
            UiThread.post(display, () -> store.setDependencies(analysis, dependencies));
        }

        @Override
        public boolean proceed(double share, Supplier<Optional<R>> partial) {
            progress.worked((int) (share * TICKS) - ticks);
            ticks = (int) (share * TICKS);
            long start = System.nanoTime();
            if (!refreshing && start - nextRefresh >= 0) {
                refreshing = true;
                latest = partial.get().or(() -> latest);
                long cost = System.nanoTime() - start;
                var status = new Analysis.Status<>(State.RUNNING, share, latest, "");
                UiThread.post(display, () -> {
                    try {
                        store.setStatus(analysis, status);
                    } finally {
                        // A partial result pauses the run, so a costly one is asked for less often.
                        nextRefresh = System.nanoTime() + Math.max(REFRESH_NANOS, 10 * cost);
                        refreshing = false;
                    }
                });
            }
            return !progress.isCanceled();
        }
    }
}
