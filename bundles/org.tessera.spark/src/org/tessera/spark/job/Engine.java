package org.tessera.spark.job;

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

/** The part of a job that uses Tessera. It runs in the {@link Sandbox}, so its methods have only the JDK's types. */
public final class Engine {
    private final Path files;
    private final JobSettings settings;
    private final Catalog catalog = Catalog.installed();

    /** Each has found the pilots and the windows that its next task needs. */
    private final Deque<UnaryOperator<byte[]>> idle = new ConcurrentLinkedDeque<>();

    /** Takes the folder that holds the unpacked job. */
    public Engine(Path folder) throws IOException {
        files = folder.resolve(JobJar.FILES);
        try (InputStream in = Files.newInputStream(folder.resolve(JobJar.SETTINGS))) {
            settings = JobSettings.read(in);
        }
        settings.executable().forEach(file -> files.resolve(file).toFile().setExecutable(true));
    }

    private Experiment read() throws InvalidInputException {
        return new ExperimentReader(catalog)
                .under(files)
                .read(files.resolve(settings.experiment()), settings.overrides());
    }

    /** Answers a task, on an executor. Thread-safe. */
    public byte[] answer(byte[] task, int threads) throws InvalidInputException {
        Optional<UnaryOperator<byte[]>> ready = Optional.ofNullable(idle.poll());
        UnaryOperator<byte[]> worker = ready.isPresent() ? ready.get() : worker(read(), threads);
        byte[] answer = worker.apply(task);
        idle.push(worker);
        return answer;
    }

    /** A job with a program was packed with the user's consent. Spark repeats a lost task, so no answers are kept. */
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
