package org.tessera.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tessera.core.run.Monitor;
import org.tessera.experiment.Overrides;
import org.tessera.experiment.result.ResultFiles;
import org.tessera.ui.internal.analysis.AnalysisKind;
import org.tessera.ui.internal.analysis.AnalysisLauncher;
import org.tessera.ui.internal.analysis.Engine;
import org.tessera.ui.internal.workbench.FileOpener;

/** A result says when something that it was computed from has changed. */
class StalenessTest extends WorkbenchFixture {
    private static final String DATA = "cost\n1\n2\n";

    private static Path experiment(Path folder) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("data")).resolve("costs.csv"), DATA);
        return Files.writeString(
                folder.resolve("model.tessera"), MODEL.replace("normal(10, 2)", "empirical('data/costs.csv', 'cost')"));
    }

    private static void awaitChanges(String... changes) {
        Driver.store().checkStaleness();
        Driver.await(
                List.of(changes).toString(),
                () -> Driver.selectedRun().changes().equals(List.of(changes)));
    }

    @Test
    void anotherProgramChangesRestoresAndDeletesTheData(@TempDir Path folder) throws Exception {
        FileOpener.open(experiment(folder));
        Driver.active();
        Driver.press("Run");
        Driver.awaitRun();
        Path data = folder.resolve("data/costs.csv");
        Files.writeString(data, DATA.replace('2', '3'));
        Driver.awaitLabel("costs.csv has changed since this run.");
        Files.writeString(data, DATA);
        awaitChanges();
        Files.delete(data);
        awaitChanges("costs.csv has been moved or deleted since this run.");
    }

    @Test
    void theSensitivityViewAndThePreviewNoticeDataThatIsChangedInTheWorkbench() throws Exception {
        Driver.open(MODEL);
        IFile data =
                ResourcesPlugin.getWorkspace().getRoot().getProject("Tests").getFile("inside.csv");
        data.create(DATA.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
        var editor = Driver.open(MODEL.replace("normal(10, 2)", "empirical('inside.csv', 'cost')"));
        Driver.page().showView("org.tessera.charts.sensitivity");
        Driver.press("Analyze");
        Driver.awaitEnd(AnalysisKind.SENSITIVITY);
        data.setContents("cost\n77\n77\n".getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
        Driver.awaitLabel("inside.csv has changed since this analysis.");
        Driver.page().activate(editor);
        Driver.awaitLabel("95%: 77");
        Driver.open(MODEL);
        Driver.awaitLabel("This is of " + editor.file().getFileName());
    }

    @Test
    void aSavedResultIsComparedWithTheFilesBesideIt(@TempDir Path folder) throws Exception {
        Path experiment = experiment(folder);
        Path saved = folder.resolve("model.result.json");
        ResultFiles.write(Engine.READER.read(experiment, Overrides.NONE).run(1, Monitor.none()), saved);
        Files.writeString(folder.resolve("data/costs.csv"), DATA + "3\n");
        FileOpener.open(saved);
        awaitChanges("costs.csv has changed since this run.");
        Files.writeString(folder.resolve("data/costs.csv"), DATA);
        Files.writeString(experiment, MODEL);
        awaitChanges("The experiment has changed since this run.");

        FileOpener.open(Files.move(saved, folder.resolve("data/alone.result.json")));
        assertEquals(List.of(), Driver.awaitRun().dependencies().files());
    }

    @Test
    void aReturnedSampleIsDataToo(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("model.tessera");
        Path csv = folder.resolve("sample.csv");
        var analyses = new AnalysisLauncher(Driver.store());
        analyses.exportSample(file, MODEL, csv);
        Driver.awaitEnd(AnalysisKind.SAMPLE_EXPORT);
        List<String> rows = Files.readAllLines(csv);
        assertEquals(1 + 2 * 32 * 256, rows.size());
        Files.write(
                csv,
                rows.stream()
                        .map(row -> row + (row.startsWith("method") ? ",revenue" : ",1"))
                        .toList());
        analyses.analyzeSample(file, MODEL, csv);
        assertEquals("", Driver.awaitRun().message());
        Files.write(csv, rows);
        awaitChanges("sample.csv has changed since this run.");
    }
}
