package org.tessera.ui.runs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.run.Monitor;
import org.tessera.core.run.RunException;
import org.tessera.experiment.Exchange;
import org.tessera.experiment.Experiment;
import org.tessera.experiment.ExperimentReader;
import org.tessera.experiment.Overrides;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.result.ExperimentResult;
import org.tessera.experiment.result.ResultFiles;

/** Reads and runs an experiment, or reads a saved result, away from the UI thread. */
public final class RunJob extends Job {
    /** The family of these jobs. */
    public static final Object FAMILY = new Object();

    /** How a result's file is named after its experiment. */
    public static final String RESULT_SUFFIX = ".result.json";

    private static final int TICKS = 1000;
    private static final long REFRESH_NANOS = 400_000_000;

    private interface Work {
        ExperimentResult perform(Monitor<ExperimentResult> monitor) throws InvalidInputException, IOException;
    }

    private final Display display = Display.getCurrent();
    private final Run run;
    private final Work work;
    private long nextRefresh;
    private int ticks;

    private RunJob(Run run, Work work) {
        super("Running " + run.title());
        this.run = run;
        this.work = work;
    }

    /** Starts a run of an editor's text, or of the file if there is none. */
    public static void start(Path file, Optional<String> text) {
        new RunJob(Runs.INSTANCE.begin(String.valueOf(file.getFileName()), file), monitor -> {
                    Experiment experiment = Engine.READER.read(
                            file, text.isPresent() ? text.get() : ExperimentReader.text(file), Overrides.NONE);
                    return Consent.evaluate(
                            experiment,
                            "run",
                            () -> experiment.run(Runtime.getRuntime().availableProcessors(), monitor),
                            result -> !result.partial());
                })
                .schedule();
    }

    /** Adds the analysis of a sample that a simulator has returned to the runs. */
    public static void analyze(Path file, String text, Path data) {
        new RunJob(
                        Runs.INSTANCE.begin(String.valueOf(data.getFileName()), file),
                        monitor -> new Exchange(Engine.READER, file, text, Overrides.NONE).analyze(data))
                .schedule();
    }

    /** Adds a saved result to the runs. Its experiment is taken to be the file of the same name beside it. */
    public static void open(Path saved) {
        String name = String.valueOf(saved.getFileName());
        Path experiment = saved.resolveSibling(name.replaceFirst("(\\.result)?\\.json$", "") + ".tessera");
        new RunJob(Runs.INSTANCE.begin(name, experiment), monitor -> ResultFiles.read(saved)).schedule();
    }

    @Override
    public boolean belongsTo(@Nullable Object family) {
        return family == FAMILY;
    }

    @Override
    protected IStatus run(@Nullable IProgressMonitor given) {
        SubMonitor progress = SubMonitor.convert(given, TICKS);
        Run ended = run.with(
                Run.State.FAILED,
                Optional.empty(),
                "An internal error stopped the run. The Error Log has its details.");
        try {
            ExperimentResult result = work.perform((share, partial) -> report(progress, share, partial));
            ended = run.with(Run.State.ENDED, Optional.of(result), "");
        } catch (InvalidInputException | IOException | RunException | ArgumentException e) {
            ended = run.with(Run.State.FAILED, Optional.empty(), explain(e, run.file()));
        } finally {
            publish(ended);
        }
        return progress.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    /** Returns why some work on an experiment failed, in a few lines. */
    public static String explain(Exception failure, Path file) {
        return failure instanceof InvalidInputException invalid
                ? invalid.problems().stream()
                        .limit(5)
                        .map(problem -> (problem.line() == 0
                                        ? ""
                                        : (problem.source().equals(file.toString()) ? "Line " : "Data line ")
                                                + problem.line() + ": ")
                                + problem.message())
                        .collect(Collectors.joining("\n"))
                : String.valueOf(failure.getMessage());
    }

    private boolean report(SubMonitor progress, double share, Supplier<Optional<ExperimentResult>> partial) {
        progress.worked((int) (share * TICKS) - ticks);
        ticks = (int) (share * TICKS);
        long start = System.nanoTime();
        if (nextRefresh == 0 || start - nextRefresh > 0) {
            partial.get().ifPresent(result -> publish(run.with(Run.State.RUNNING, Optional.of(result), "")));
            // A partial result pauses the run, so a costly one is asked for less often.
            nextRefresh = System.nanoTime() + Math.max(REFRESH_NANOS, 10 * (System.nanoTime() - start));
        }
        return !progress.isCanceled();
    }

    private void publish(Run state) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> Runs.INSTANCE.update(state));
        }
    }
}
