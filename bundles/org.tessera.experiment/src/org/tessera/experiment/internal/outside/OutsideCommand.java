package org.tessera.experiment.internal.outside;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.tessera.experiment.internal.text.Cache;
import org.tessera.experiment.internal.text.TextFiles;

/**
 * The program that an experiment's [model] names, as one run uses it.
 *
 * @param settings all that decides which rows the run sends to it
 */
public record OutsideCommand(Simulator simulator, String settings) {
    /** Returns the files that the command names, such as a script. */
    public List<Path> files() {
        return simulator.command().stream()
                .filter(word -> (new File(word).isAbsolute()
                                ? new File(word)
                                : new File(simulator.folder().toFile(), word))
                        .isFile())
                .map(simulator.folder()::resolve)
                .toList();
    }

    /** Returns the run's journal. A change to the experiment, or to a file that the command names, gives another. */
    public Path journal(String purpose) throws IOException {
        var identity = new StringBuilder(purpose + simulator.folder() + settings);
        for (Path file : files()) {
            identity.append(TextFiles.digest(TextFiles.readAllBytes(file)));
        }
        return Cache.folder().resolve("journals").resolve(Journal.digest(identity.toString()));
    }
}
