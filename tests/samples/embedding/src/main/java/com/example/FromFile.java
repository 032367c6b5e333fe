package com.example;

import java.nio.file.Path;
import org.tessera.core.run.Monitor;
import org.tessera.experiment.Experiment;
import org.tessera.experiment.ExperimentReader;
import org.tessera.experiment.Overrides;
import org.tessera.experiment.catalog.Catalog;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.result.ExperimentResult;
import org.tessera.experiment.result.ResultFiles;

/** An experiment file, with whatever extensions are on the class path. */
public final class FromFile {
    private FromFile() {}

    /** Runs it. */
    public static void main(String[] args) throws InvalidInputException {
        Experiment experiment = new ExperimentReader(Catalog.installed()).read(Path.of(args[0]), Overrides.NONE);
        ExperimentResult result = experiment.run(2, Monitor.none());
        System.out.print(ResultFiles.toJson(result));
    }
}
