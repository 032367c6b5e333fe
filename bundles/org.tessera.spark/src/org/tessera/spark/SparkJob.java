package org.tessera.spark;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import org.tessera.core.run.RunException;
import org.tessera.experiment.Experiment;
import org.tessera.experiment.OutsideProgram;
import org.tessera.experiment.Overrides;
import org.tessera.experiment.internal.text.TextFiles;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.result.ExperimentResult;
import org.tessera.spark.job.JobJar;
import org.tessera.spark.job.JobSettings;

/**
 * An experiment as one jar for {@code spark-submit}: with its files, the engine and the installed extensions.
 *
 * @param file the one that the experiment was read from, with these overrides
 */
public record SparkJob(Experiment experiment, Path file, Overrides overrides) {
    /** By name, since loading them would load Spark. */
    private static final String CLASSES = "org/tessera/spark/job/";

    private static final List<String> OUTSIDE_THE_SANDBOX =
            List.of("Entry", "Driver", "Destination", "Task", "Sandbox");

    /** Writes the jar, whole or not at all. */
    public void write(Path jar) throws IOException {
        var manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, CLASSES.replace('/', '.') + "Entry");
        var entries = new LinkedHashMap<String, byte[]>();
        for (String name : OUTSIDE_THE_SANDBOX) {
            entries.put(
                    CLASSES + name + ".class",
                    EngineJars.bytes(Objects.requireNonNull(SparkJob.class.getResource("job/" + name + ".class"))));
        }
        EngineJars.all().forEach((name, bytes) -> entries.put(JobJar.LIBRARIES + name, bytes));
        List<Path> files = travelling();
        for (Path each : files) {
            entries.put(JobJar.FILES + place(each), TextFiles.readAllBytes(each));
        }
        entries.put(JobJar.FILES + place(file), experiment.source().getBytes(StandardCharsets.UTF_8));
        var settings = new JobSettings(
                place(file),
                overrides,
                files.stream().filter(Files::isExecutable).map(SparkJob::place).toList());
        TextFiles.write(jar, stream -> {
            var out = new JarOutputStream(new BufferedOutputStream(stream), manifest);
            out.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
            out.putNextEntry(new ZipEntry(JobJar.SETTINGS));
            settings.write(out);
            out.finish();
            out.flush();
        });
    }

    /** A program that a command names by its absolute path is expected on every machine. */
    private List<Path> travelling() {
        var files = new ArrayList<>(experiment.files());
        // One of each, since a data file that the command names too is listed twice.
        for (String word : experiment.program().map(OutsideProgram::command).orElse(List.of())) {
            files.stream()
                    .filter(each -> each.isAbsolute() && each.toString().equals(word))
                    .findFirst()
                    .ifPresent(files::remove);
        }
        return files;
    }

    private static String place(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        return absolute.getRoot().relativize(absolute).toString().replace(File.separatorChar, '/');
    }

    /**
     * Runs the job from this machine.
     *
     * @param master Spark's, such as {@code local[*]}
     * @param notices are told of what may take long
     * @throws RunException if the run fails
     */
    public ExperimentResult run(String master, Consumer<String> notices) throws IOException, InvalidInputException {
        Path home = SparkHome.find(notices);
        try (var submission = new Submission(home)) {
            write(submission.jar());
            if (!master.startsWith("local")) {
                notices.accept("Waiting for Spark. Until the run ends, its log is " + submission.log());
            }
            return submission.run(master);
        }
    }
}
