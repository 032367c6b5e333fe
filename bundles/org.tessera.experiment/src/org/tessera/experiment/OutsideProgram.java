package org.tessera.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tessera.experiment.internal.outside.Journal;
import org.tessera.experiment.internal.outside.OutsideCommand;
import org.tessera.experiment.internal.outside.Simulator;

/** The program that an experiment's [model] names. It starts only under a {@link Permit}. */
public final class OutsideProgram {
    private final Simulator simulator;
    private final OutsideCommand command;

    OutsideProgram(OutsideCommand command) {
        this.command = command;
        simulator = command.simulator();
    }

    /** Lets the program start until it is closed, and keeps its answers on disk meanwhile. */
    public final class Permit implements AutoCloseable {
        private final Path file;
        private final int batches;

        private Permit(Path file, boolean resume) throws IOException {
            this.file = file;
            var journal = new Journal(file, resume);
            batches = journal.batches();
            simulator.allow(Optional.of(journal));
        }

        /** Returns the number of batches that an earlier run had finished. */
        public int resumedBatches() {
            return batches;
        }

        /** Drops the answers, once the result is safe. */
        public void finish() throws IOException {
            Files.deleteIfExists(file);
        }

        @Override
        public void close() {
            simulator.allow(Optional.empty());
        }
    }

    /** Returns the program and its arguments. */
    public List<String> command() {
        return simulator.command();
    }

    /** Returns the folder in which it runs. */
    public Path folder() {
        return simulator.folder();
    }

    /**
     * Tells whether such a run has left finished work.
     *
     * @param purpose the kind of run, such as "run" or "sensitivity"
     */
    public boolean canResume(String purpose) throws IOException {
        return Files.exists(command.journal(purpose));
    }

    /** Gives permission. Ask the user first: the program can do whatever they can. */
    public Permit permit(String purpose, boolean resume) throws IOException {
        return new Permit(command.journal(purpose), resume);
    }

    /** Gives permission for good, and keeps no answers: for a worker whose lost work is done again elsewhere. */
    public void permitWithoutJournal() {
        simulator.allow(Optional.of(Journal.NONE));
    }
}
