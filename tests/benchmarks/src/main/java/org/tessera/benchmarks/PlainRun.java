package org.tessera.benchmarks;

import java.nio.file.Path;
import org.tessera.core.run.Monitor;
import org.tessera.experiment.Experiment;
import org.tessera.experiment.ExperimentReader;
import org.tessera.experiment.Overrides;
import org.tessera.experiment.catalog.Catalog;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.result.ResultFiles;

/** Runs an experiment file on a plain class path, with no Equinox and no parser of options. */
public final class PlainRun {
    private PlainRun() {}

    public static void main(String[] args) throws InvalidInputException {
        Experiment experiment = new ExperimentReader(Catalog.installed()).read(Path.of(args[0]), Overrides.NONE);
        System.out.print(
                ResultFiles.toJson(experiment.run(Runtime.getRuntime().availableProcessors(), Monitor.none())));
    }
}
