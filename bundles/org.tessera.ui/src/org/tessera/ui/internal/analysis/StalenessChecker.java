package org.tessera.ui.internal.analysis;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.tessera.experiment.ExperimentReader;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.result.ExperimentResult;
import org.tessera.ui.internal.widgets.UiThread;

/**
 * Compares the selected analyses' dependencies with the present files, in the background, and tells the store what
 * differs. It polls, because the workspace does not hear of files outside it, nor always of other programs' changes.
 */
final class StalenessChecker {
    private static final int POLL_MILLIS = 1000;

    /** An analysis, with its experiment's text if an editor has that open. */
    private record Request(Analysis<?> analysis, Optional<String> editorText) {}

    private final ResultStore store;
    private final Display display;
    private final FileDigests digests = new FileDigests();

    /** One object, so that setting the timer again replaces the earlier timer. */
    private final Runnable poll = this::check;

    private boolean checking;
    private boolean checkAgain;

    StalenessChecker(ResultStore store, Display display) {
        this.store = store;
        this.display = display;
    }

    /** Starts a check, or another after the one under way. For the UI thread. */
    void check() {
        checkAgain = checking;
        if (checking || store.selection().isEmpty() || PlatformUI.getWorkbench().isClosing()) {
            return;
        }
        checking = true;
        List<Request> requests = store.selection().stream()
                .map(analysis -> new Request(analysis, editorText(analysis.file())))
                .toList();
        Job job = Job.createSystem("Checking for stale results", (ICoreRunnable) monitor -> {
            for (Request request : requests) {
                List<String> changes = changes(request);
                UiThread.post(display, () -> store.setChanges(request.analysis(), changes));
            }
        });
        job.addJobChangeListener(IJobChangeListener.onDone(event -> UiThread.post(display, () -> {
            checking = false;
            display.timerExec(checkAgain ? 0 : POLL_MILLIS, poll);
        })));
        job.schedule();
    }

    private List<String> changes(Request request) {
        Analysis<?> analysis = request.analysis();
        String since = " since this " + analysis.kind().noun() + ".";
        String source = analysis.dependencies().source();
        var changes = new ArrayList<String>();
        if (!source.isEmpty()
                && request.editorText()
                        .or(() -> savedText(analysis.file()))
                        .filter(now -> !ExperimentResult.normalise(now).equals(source))
                        .isPresent()) {
            changes.add("The experiment has changed" + since);
        }
        for (Dependencies.FileVersion file : analysis.dependencies().files()) {
            if (file.places().stream().noneMatch(place -> digests.get(place).equals(Optional.of(file.digest())))) {
                boolean exists = file.places().stream().anyMatch(Files::exists);
                changes.add(file.name() + (exists ? " has changed" : " has been moved or deleted") + since);
            }
        }
        return changes.stream().distinct().toList();
    }

    private static Optional<String> editorText(Path file) {
        var buffers = FileBuffers.getTextFileBufferManager();
        return Stream.concat(Arrays.stream(buffers.getFileBuffers()), Arrays.stream(buffers.getFileStoreFileBuffers()))
                .filter(buffer -> buffer instanceof ITextFileBuffer
                        && buffer.getFileStore() != null
                        && file.toFile()
                                .equals(new File(String.valueOf(
                                        buffer.getFileStore().toURI().getPath()))))
                .map(buffer -> ((ITextFileBuffer) buffer).getDocument().get())
                .findFirst();
    }

    private static Optional<String> savedText(Path file) {
        try {
            return Files.isRegularFile(file) ? Optional.of(ExperimentReader.text(file)) : Optional.empty();
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }
}
