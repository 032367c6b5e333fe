package org.tessera.ui.internal.product;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.core.runtime.ILog;
import org.tessera.experiment.internal.text.TextFiles;

/** Files that the launcher was asked to open, passed through the workspace so that a running workbench gets them. */
final class OpenRequests {
    private final Path folder;

    OpenRequests(Path workspace) {
        folder = workspace.resolve(".metadata/tessera-open");
    }

    void add(String file) throws IOException {
        TextFiles.write(
                Files.createDirectories(folder).resolve(UUID.randomUUID() + ".request"),
                file.getBytes(StandardCharsets.UTF_8));
    }

    /** Returns the requested files, and forgets them. */
    List<Path> take() {
        var files = new ArrayList<Path>();
        for (File request : Objects.requireNonNullElse(
                folder.toFile().listFiles((parent, name) -> name.endsWith(".request")), new File[0])) {
            try {
                String file = Files.readString(request.toPath());
                Files.delete(request.toPath());
                files.add(Path.of(file));
            } catch (IOException e) {
                ILog.get().warn("Cannot read " + request, e);
            }
        }
        return files;
    }
}
