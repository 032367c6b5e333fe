package org.tessera.ui.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.handlers.HandlerUtil;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.run.RunException;
import org.tessera.experiment.Exchange;
import org.tessera.experiment.Overrides;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.ui.runs.Engine;
import org.tessera.ui.runs.ExperimentSource;
import org.tessera.ui.runs.RunJob;
import org.tessera.ui.widgets.Controls;
import org.tessera.ui.widgets.Exports;

/** The handlers that hand the active experiment's points to a simulator elsewhere, and take its results back. */
public final class ExchangeCommands {
    private ExchangeCommands() {}

    private static Optional<ExperimentSource> active(@Nullable ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof ExperimentSource source) {
            return Optional.of(source);
        }
        MessageDialog.openInformation(HandlerUtil.getActiveShell(event), "No Experiment", "Open the experiment first.");
        return Optional.empty();
    }

    /** Writes the points as CSV. */
    public static final class Sample extends AbstractHandler {
        @Override
        public @Nullable Object execute(@Nullable ExecutionEvent event) {
            active(event)
                    .ifPresent(source -> Exports.ask(
                                    HandlerUtil.getActiveShell(event), Exports.beside(source.file(), "-sample.csv"))
                            .ifPresent(csv -> write(source.file(), source.text(), csv)));
            return null;
        }
    }

    private static void write(Path file, String text, Path csv) {
        Display display = Display.getCurrent();
        Job.create("Writing " + csv.getFileName(), (ICoreRunnable) monitor -> {
                    String message;
                    try {
                        var exchange = new Exchange(Engine.READER, file, text, Overrides.NONE);
                        exchange.sample(false, csv);
                        Exports.refresh(csv);
                        message = csv.getFileName()
                                + " is written. Add a column for each of the simulator's results, "
                                + "and choose Experiment > Analyze Returned Sample.\n\n"
                                + String.join("\n", exchange.warnings());
                    } catch (InvalidInputException | IOException | ArgumentException | RunException e) {
                        message = "Nothing is written.\n\n" + RunJob.explain(e, file);
                    }
                    String shown = Controls.literal(message.strip());
                    display.asyncExec(
                            () -> MessageDialog.openInformation(display.getActiveShell(), "Export Sample", shown));
                })
                .schedule();
    }

    /** Reads the CSV with the simulator's columns, as a run. */
    public static final class Analyze extends AbstractHandler {
        @Override
        public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
            active(event)
                    .ifPresent(source -> Exports.askForData(
                                    HandlerUtil.getActiveShell(event),
                                    source.file(),
                                    "The Sample, with the Simulator's Columns")
                            .ifPresent(data -> RunJob.analyze(source.file(), source.text(), data)));
            Commands.showResults(
                    HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage());
            return null;
        }
    }
}
