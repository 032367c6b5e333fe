package org.tessera.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tessera.core.result.Effects;
import org.tessera.editor.internal.ExperimentEditor;
import org.tessera.experiment.OutsideProgram;
import org.tessera.experiment.Overrides;
import org.tessera.experiment.internal.data.ReadOptions;
import org.tessera.ui.internal.analysis.Analysis;
import org.tessera.ui.internal.analysis.AnalysisJob;
import org.tessera.ui.internal.analysis.AnalysisKind;
import org.tessera.ui.internal.analysis.AnalysisLauncher;
import org.tessera.ui.internal.analysis.Engine;
import org.tessera.ui.internal.analysis.StoreEvent;

/** However an analysis is cancelled, it ends, and is not called a failure. */
class CancellingTest extends WorkbenchFixture {
    @Test
    void everyKindOfJobEndsOnceIfItIsCancelledBeforeItStarts(@TempDir Path folder) throws Exception {
        var analyses = new AnalysisLauncher(Driver.store());
        Path file = folder.resolve("model.tessera");
        var events = new ArrayList<StoreEvent>();
        Runnable unsubscribe = Driver.store().subscribe(events::add);
        Job.getJobManager().suspend();
        try {
            analyses.run(file, Optional.of(MODEL));
            analyses.sensitivity(file, MODEL);
            analyses.exportSample(file, MODEL, folder.resolve("sample.csv"));
            analyses.analyzeSample(file, MODEL, folder.resolve("sample.csv"));
            analyses.fit(file, folder.resolve("sample.csv"), "share", Optional.empty(), ReadOptions.NONE);
            analyses.openResult(folder.resolve("model.result.json"));
            Driver.command("org.tessera.ui.stop");
        } finally {
            Job.getJobManager().resume();
        }
        Driver.await("the jobs to end", () -> !Driver.store().isBusy());
        unsubscribe.run();
        assertEquals(
                6, events.stream().filter(StoreEvent.Started.class::isInstance).count());
        assertEquals(
                Collections.nCopies(6, Analysis.State.CANCELLED),
                events.stream()
                        .filter(StoreEvent.Finished.class::isInstance)
                        .map(event -> event.analysis().state())
                        .toList());
    }

    @Test
    void aBusyDisplayGetsNoBacklogOfPartialResults(@TempDir Path folder) throws InterruptedException {
        var asked = new AtomicInteger();
        AnalysisJob<Effects> job = AnalysisJob.start(
                Driver.store(), AnalysisKind.SENSITIVITY, "", folder.resolve("a.tessera"), context -> {
                    for (int step = 0; step < 3; step++) {
                        context.proceed(step / 3.0, () -> {
                            asked.incrementAndGet();
                            return Optional.empty();
                        });
                        // Longer than the interval between two partial results.
                        LockSupport.parkNanos(500_000_000);
                    }
                    return Optional.empty();
                });
        // This is the UI thread, so it takes no result meanwhile.
        while (job.getState() != Job.NONE) {
            Thread.sleep(10);
        }
        assertEquals(1, asked.get());
    }

    @Test
    void aStoppedExportLeavesTheOldFile(@TempDir Path folder) throws Exception {
        Path csv = Files.writeString(folder.resolve("sample.csv"), "old");
        var events = new ArrayList<StoreEvent>();
        Runnable unsubscribe = Driver.store().subscribe(events::add);
        new AnalysisLauncher(Driver.store())
                .exportSample(folder.resolve("model.tessera"), MODEL + "replicates = 1e6\n", csv);
        Driver.await("the first rows", () -> events.stream().anyMatch(StoreEvent.Progressed.class::isInstance));
        unsubscribe.run();
        Driver.command("org.tessera.ui.stop");
        assertEquals(
                Analysis.State.CANCELLED,
                Driver.awaitEnd(AnalysisKind.SAMPLE_EXPORT).state());
        assertEquals("old", Files.readString(csv));
        assertEquals(List.of("sample.csv"), List.of(folder.toFile().list()));
    }

    @Test
    void cancelInTheResumeDialogIsNoFailureAndKeepsTheWork() throws Exception {
        // The program answers once and then fails, which leaves work to resume.
        ExperimentEditor editor = Driver.open(MODEL.replace("demand * share", "cost") + """
                [model]
                command = ['sh', '-c', 'mkdir answered && sed s/share/cost/']
                provides = ['cost']
                """);
        OutsideProgram program =
                Engine.READER.read(editor.file(), Overrides.NONE).program().orElseThrow();
        Driver.inDialog("Start a Program?", shell -> {}, "Start");
        Driver.press("Run");
        assertEquals(Analysis.State.FAILED, Driver.awaitRun().state());
        Driver.inDialog("Resume?", shell -> {}, "Cancel");
        Driver.press("Run");
        assertEquals(Analysis.State.CANCELLED, Driver.awaitRun().state());
        assertTrue(Driver.visible(Combo.class).anyMatch(list -> list.getText().endsWith("(cancelled)")));
        assertTrue(program.canResume("run"));
        try (var permit = program.permit("run", true)) {
            permit.finish();
        }
    }
}
