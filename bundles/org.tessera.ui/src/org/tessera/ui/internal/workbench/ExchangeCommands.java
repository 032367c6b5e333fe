package org.tessera.ui.internal.workbench;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.tessera.ui.internal.analysis.Analysis;
import org.tessera.ui.internal.analysis.AnalysisLauncher;
import org.tessera.ui.internal.analysis.ExperimentSource;
import org.tessera.ui.internal.analysis.ResultStore;
import org.tessera.ui.internal.widgets.Controls;
import org.tessera.ui.internal.widgets.FileDialogs;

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
                    .ifPresent(source -> FileDialogs.askWhereToSave(
                                    HandlerUtil.getActiveShell(event), FileDialogs.beside(source.file(), "-sample.csv"))
                            .ifPresent(csv -> write(source.file(), source.text(), csv)));
            return null;
        }
    }

    private static void write(Path file, String text, Path csv) {
        analyses().exportSample(file, text, csv).onFinish(export -> {
            String message = export.result()
                    .map(sample -> csv.getFileName()
                            + " is written. Add a column for each of the simulator's results, "
                            + "and choose Experiment > Analyze Returned Sample.\n\n"
                            + String.join("\n", sample.warnings()))
                    .orElse("Nothing is written.\n\n" + export.message());
            try {
                FileDialogs.refresh(csv);
            } catch (CoreException e) {
                ILog.get().error("Cannot show " + csv + " in the workspace", e);
            }
            if (export.state() != Analysis.State.CANCELLED) {
                MessageDialog.openInformation(
                        Display.getCurrent().getActiveShell(),
                        "Export Sample",
                        Controls.escapeMnemonics(message.strip()));
            }
        });
    }

    private static AnalysisLauncher analyses() {
        return new AnalysisLauncher(ResultStore.of(PlatformUI.getWorkbench()));
    }

    /** Reads the CSV with the simulator's columns, as a run. */
    public static final class Analyze extends AbstractHandler {
        @Override
        public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
            active(event)
                    .ifPresent(source -> FileDialogs.askForData(
                                    HandlerUtil.getActiveShell(event),
                                    source.file(),
                                    "The Sample, with the Simulator's Columns")
                            .ifPresent(data -> analyses().analyzeSample(source.file(), source.text(), data)));
            Commands.showResults(
                    HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage());
            return null;
        }
    }
}
