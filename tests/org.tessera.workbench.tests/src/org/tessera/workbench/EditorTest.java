package org.tessera.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.SourceViewer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tessera.editor.internal.ExperimentEditor;
import org.tessera.editor.internal.document.ProblemMarkers;
import org.tessera.experiment.ExperimentReader;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.ui.internal.workbench.FileOpener;

/** The editor and its file: undo, saving, markers and encodings. */
class EditorTest extends WorkbenchFixture {
    @Test
    void aFormEditIsSeenInTheSourceAndUndone() throws Exception {
        ExperimentEditor editor = Driver.open(MODEL);
        Driver.type("sd", "3.5");
        String edited = MODEL.replace("normal(10, 2)", "normal(mean=10, sd=3.5)");
        assertEquals(edited, editor.source().viewer().getDocument().get());
        assertTrue(editor.isDirty());
        Driver.awaitLabel("95%: 15.76");
        Driver.type("Size", "512");
        Driver.command("org.eclipse.ui.edit.undo");
        assertEquals(edited, editor.text());
        editor.show(ExperimentEditor.SOURCE);
        Driver.command("org.eclipse.ui.edit.undo");
        assertEquals(MODEL, editor.text());
        assertFalse(editor.isDirty());
        editor.show(ExperimentEditor.DESIGN);
        Driver.await("the form to follow", () -> Driver.field("sd").getText().equals("2"));
    }

    @Test
    void commandsSeeWhatIsStillBeingTyped() throws Exception {
        ExperimentEditor editor = Driver.open(MODEL);
        Driver.field("Size").setText("512");
        Driver.command("org.eclipse.ui.file.save");
        assertEquals(MODEL.replace("256", "512"), Files.readString(editor.file()));
        Driver.field("Size").setText("64");
        Driver.command("org.eclipse.ui.edit.undo");
        assertEquals(MODEL.replace("256", "512"), editor.text());
    }

    @Test
    void theEditorClosesWithItsFile() throws CoreException {
        ExperimentEditor editor = Driver.open(MODEL);
        editor.getEditorInput().getAdapter(IFile.class).delete(true, null);
        Driver.await("the editor to close", () -> Driver.page().getEditorReferences().length == 0);
    }

    private static List<IMarker> markers() {
        try {
            return List.of(ResourcesPlugin.getWorkspace()
                    .getRoot()
                    .findMarkers(ProblemMarkers.MARKER, false, IResource.DEPTH_INFINITE));
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void aBadLineGetsAMarkerAnUnderlineAndAQuickFix() throws CoreException {
        ExperimentEditor editor = Driver.open(MODEL);
        editor.show(ExperimentEditor.SOURCE);
        var viewer = (SourceViewer) editor.source().viewer();
        String bad = MODEL.replace("* share", "* shrae");
        viewer.getDocument().set(bad);
        Driver.await("a marker", () -> markers().size() == 1);
        assertEquals(8, markers().getFirst().getAttribute(IMarker.LINE_NUMBER, 0));
        var underlined = new ArrayList<Position>();
        viewer.getAnnotationModel().getAnnotationIterator().forEachRemaining(annotation -> {
            if (annotation.getType().endsWith(".error")) {
                underlined.add(viewer.getAnnotationModel().getPosition(annotation));
            }
        });
        assertEquals(List.of(new Position(bad.indexOf("shrae"), 5)), underlined);

        viewer.setSelectedRange(bad.indexOf("shrae"), 0);
        viewer.getQuickAssistAssistant()
                .getQuickAssistProcessor()
                .computeQuickAssistProposals(viewer.getQuickAssistInvocationContext())[0]
                .apply(viewer.getDocument());
        assertEquals(MODEL, editor.text());
        Driver.await("the marker to go", () -> markers().isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void aFileOutsideTheWorkspaceIsEditedWhateverItsEncoding(String charset, @TempDir Path folder)
            throws IOException, InvalidInputException {
        String text = MODEL.replace("demand", "größe");
        Path file = Files.writeString(folder.resolve("my model.tessera"), text, Charset.forName(charset));
        FileOpener.open(file);
        ExperimentEditor editor = Driver.active();
        assertEquals("größe", Driver.field("Name").getText());
        Driver.type("Size", "64");
        editor.doSave(new NullProgressMonitor());
        assertEquals(text.replace("256", "64"), ExperimentReader.text(file).replace("\uFEFF", ""));
        Driver.page().closeAllEditors(false);
    }
}
