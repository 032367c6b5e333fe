package org.tessera.ui.internal.workbench;

import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.tessera.ui.internal.analysis.AnalysisLauncher;
import org.tessera.ui.internal.analysis.ResultStore;

/** Opens an experiment in its editor, and a saved result in the views. */
public final class FileOpener implements IEditorLauncher {
    private static final String EDITOR = "org.tessera.editor";

    @Override
    public void open(@Nullable IPath file) {
        open(Objects.requireNonNull(file).toPath());
    }

    /** Opens a file, inside the workspace or not. */
    public static void open(Path file) {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        try {
            if (file.toString().endsWith(".json")) {
                new AnalysisLauncher(ResultStore.of(window.getWorkbench())).openResult(file);
                window.getActivePage().showView(Perspective.RESULTS, null, IWorkbenchPage.VIEW_VISIBLE);
                return;
            }
            IFile[] known = ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri());
            if (known.length > 0 && known[0].getProject().isOpen()) {
                known[0].refreshLocal(IResource.DEPTH_ZERO, null);
                IDE.openEditor(window.getActivePage(), known[0], EDITOR);
            } else {
                IDE.openEditor(window.getActivePage(), file.toUri(), EDITOR, true);
            }
        } catch (CoreException e) {
            MessageDialog.openError(window.getShell(), "Not opened", file + ": " + e.getMessage());
        }
    }
}
