package org.tessera.ui.internal.widgets;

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

/** Asks the user for files to read and write. */
public final class FileDialogs {
    private FileDialogs() {}

    /** Asks for a file and writes it, whole or not at all. Returns the file if it was written. */
    public static Optional<Path> save(Shell shell, Path proposed, Supplier<byte[]> content) {
        Optional<Path> file = askWhereToSave(shell, proposed);
        try {
            if (file.isPresent()) {
                TextFiles.write(file.get(), content.get());
                refresh(file.get());
            }
            return file;
        } catch (IOException | CoreException e) {
            MessageDialog.openError(shell, "Not saved", e.getMessage());
            return Optional.empty();
        }
    }

    /** Asks for a file to write. */
    public static Optional<Path> askWhereToSave(Shell shell, Path proposed) {
        var dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Save");
        dialog.setFilterPath(String.valueOf(proposed.toAbsolutePath().getParent()));
        dialog.setFileName(String.valueOf(proposed.getFileName()));
        dialog.setOverwrite(true);
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** Tells the workspace that a file has been written, if the file lies in it. */
    public static void refresh(Path file) throws CoreException {
        for (IFile inWorkspace : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
            inWorkspace.refreshLocal(IResource.DEPTH_ZERO, null);
        }
    }

    /** Asks for a data file to read, starting beside an experiment. */
    public static Optional<Path> askForData(Shell shell, Path experiment, String title) {
        var dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText(title);
        dialog.setFilterPath(String.valueOf(experiment.toAbsolutePath().getParent()));
        dialog.setFilterNames("Data", "All files");
        dialog.setFilterExtensions("*.csv;*.tsv;*.txt;*.xlsx", "*");
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** Returns a file beside an experiment, named after it. */
    public static Path beside(Path experiment, String suffix) {
        return experiment.resolveSibling(
                String.valueOf(experiment.getFileName()).replaceFirst("\\.tessera$", "") + suffix);
    }
}
