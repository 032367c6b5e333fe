package org.tessera.ui.widgets;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.tessera.experiment.internal.text.TextFiles;

/** Saves files that the user names. */
public final class Exports {
    private Exports() {}

    /** Asks for a file and writes it, whole or not at all. Returns the file if it was written. */
    public static Optional<Path> save(Shell shell, Path proposed, Supplier<byte[]> content) {
        var dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Save");
        dialog.setFilterPath(String.valueOf(proposed.toAbsolutePath().getParent()));
        dialog.setFileName(String.valueOf(proposed.getFileName()));
        dialog.setOverwrite(true);
        Optional<Path> file = Optional.ofNullable(dialog.open()).map(Path::of);
        try {
            if (file.isPresent()) {
                TextFiles.write(file.get(), content.get());
                var root = ResourcesPlugin.getWorkspace().getRoot();
                for (IFile inWorkspace : root.findFilesForLocationURI(file.get().toUri())) {
                    inWorkspace.refreshLocal(IResource.DEPTH_ZERO, null);
                }
            }
            return file;
        } catch (IOException | CoreException e) {
            MessageDialog.openError(shell, "Not saved", e.getMessage());
            return Optional.empty();
        }
    }

    /** Returns a file beside an experiment, named after it. */
    public static Path beside(Path experiment, String suffix) {
        return experiment.resolveSibling(
                String.valueOf(experiment.getFileName()).replaceFirst("\\.tessera$", "") + suffix);
    }
}
