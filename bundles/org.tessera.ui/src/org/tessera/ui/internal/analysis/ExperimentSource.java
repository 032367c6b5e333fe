package org.tessera.ui.internal.analysis;

import java.nio.file.Path;

/** An editor that holds an experiment, perhaps unsaved. */
public interface ExperimentSource {
    /** Returns where its file is. */
    Path file();

    /** Returns its text, with whatever is still being typed. */
    String text();
}
