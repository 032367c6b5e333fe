package org.tessera.spark.internal.job;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import org.tessera.experiment.Cluster;
import org.tessera.experiment.Experiment;
import org.tessera.experiment.ExperimentReader;
import org.tessera.experiment.OutsideProgram;
import org.tessera.experiment.catalog.Catalog;
import org.tessera.experiment.internal.text.TextFiles;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.result.ExperimentResult;
import org.tessera.experiment.result.ResultFiles;

/**
 * The part of a job that uses Tessera. {@link IsolatedEngine} calls it across class loaders, so its methods take and
 * return only the JDK's types.
 */
public final class JobEngine {
    private final Path files;
    private final JobSettings settings;
    private final Catalog catalog = Catalog.installed();

    /** Workers are reused, because each keeps its pilot results and quantile windows for the next task. */
    private final Deque<UnaryOperator<byte[]>> idleWorkers = new ConcurrentLinkedDeque<>();

    /** Takes the folder that holds the unpacked job. */
    public JobEngine(Path folder) throws IOException {
        files = folder.resolve(JobLayout.FILES);
        try (InputStream in = Files.newInputStream(folder.resolve(JobLayout.SETTINGS))) {
            settings = JobSettings.read(in);
        }
        settings.executable().forEach(file -> files.resolve(file).toFile().setExecutable(true));
    }

    private Experiment read() throws InvalidInputException {
        return new ExperimentReader(catalog)
                .under(files)
                .read(files.resolve(settings.experiment()), settings.overrides());
    }

    /** Runs a serialised range of replicates on an executor, and returns its serialised summary. Thread-safe. */
    public byte[] answer(byte[] task, int threads) throws InvalidInputException {
        Optional<UnaryOperator<byte[]>> ready = Optional.ofNullable(idleWorkers.poll());
        UnaryOperator<byte[]> worker = ready.isPresent() ? ready.get() : worker(read(), threads);
        byte[] answer = worker.apply(task);
        idleWorkers.push(worker);
        return answer;
    }

    /** Packing the job needed --allow-commands. Spark repeats a lost task, so no journal is kept for resuming. */
    private static UnaryOperator<byte[]> worker(Experiment experiment, int threads) {
        experiment.program().ifPresent(OutsideProgram::permitWithoutJournal);
        return Cluster.worker(experiment, threads);
    }

    /** Runs the experiment from the driver, and returns the result's JSON. */
    public String run(IntSupplier width, UnaryOperator<List<byte[]>> answers) throws InvalidInputException {
        ExperimentResult result = new Cluster() {
            @Override
            public int width() {
                return width.getAsInt();
            }

            @Override
            public List<byte[]> answer(List<byte[]> tasks) {
                return answers.apply(tasks);
            }
        }.run(read());
        return ResultFiles.toJson(result);
    }

    /** Refuses a file on this machine that a result could not be saved in. */
    public void checkWritable(String file) throws InvalidInputException {
        ResultFiles.checkWritable(Path.of(file));
    }

    /** Saves a result on this machine, whole or not at all. */
    public void save(String json, String file) throws IOException {
        TextFiles.write(Path.of(file), json.getBytes(StandardCharsets.UTF_8));
    }
}
