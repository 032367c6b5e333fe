package org.tessera.spark.internal;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tessera.core.run.RunException;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.result.ExperimentResult;
import org.tessera.experiment.result.ResultFiles;

/** One run of a job's jar through Spark's own submitter, in a process of its own. */
final class Submission implements AutoCloseable {
    /** The packages of java.base that Spark's core reflects on. The script spark-submit would open them. */
    private static final List<String> OPENED_PACKAGES =
            List.of("java.lang", "java.lang.invoke", "java.io", "java.net", "java.nio", "java.util", "sun.nio.ch");

    private final Path home;
    private final ProcessFolder folder = new ProcessFolder(Files.createTempDirectory("tessera-spark"));

    Submission(Path home) throws IOException {
        this.home = home;
    }

    Path jar() {
        return folder.file("job.jar");
    }

    Path log() {
        return folder.file(ProcessFolder.LOG);
    }

    ExperimentResult run(String master) throws IOException, InvalidInputException {
        var command = new ArrayList<>(submitCommand());
        command.addAll(List.of("--master", master, "--deploy-mode", "client"));
        boolean local = master.startsWith("local");
        if (local) {
            for (String setting : List.of("ui.enabled=false", "driver.host=127.0.0.1", "local.dir=" + folder.path())) {
                command.addAll(List.of("--conf", "spark." + setting));
            }
        }
        Path result = folder.file("result.json");
        Path failure = folder.file("failure");
        command.addAll(List.of(jar().toString(), result.toString(), failure.toString()));
        var program = new ProcessBuilder(command);
        program.environment().put("SPARK_HOME", (local && !hasSubmitScript() ? temporaryHome() : home).toString());
        program.environment().putIfAbsent("SPARK_SCALA_VERSION", SparkHome.SCALA);
        if (local) {
            program.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        }
        int status = folder.run(program, "cannot start " + command.getFirst() + "; check SPARK_HOME");
        if (Files.exists(result)) {
            return ResultFiles.read(result);
        }
        String reason = Files.exists(failure)
                ? Files.readString(failure)
                : "Spark ended with status " + status + " and no result; check the master, " + master
                        + ". Spark said:\n" + folder.outputTail();
        throw new RunException(
                FailureDiagnosis.of(folder.output(), home, master).orElse(reason), null);
    }

    private boolean hasSubmitScript() {
        return Files.isExecutable(script());
    }

    private Path script() {
        return home.resolve(File.separatorChar == '/' ? "bin/spark-submit" : "bin/spark-submit.cmd");
    }

    /** A local-cluster master leaves its executors' folders in SPARK_HOME, so it gets a temporary one. */
    private Path temporaryHome() throws IOException {
        try {
            Files.createSymbolicLink(folder.file("jars"), home.resolve("jars"));
        } catch (FileSystemException e) {
            return home;
        }
        Files.writeString(folder.file("RELEASE"), "");
        return folder.path();
    }

    /** An installed Spark's script knows its configuration; the fetched one has only jars. */
    private List<String> submitCommand() {
        if (hasSubmitScript()) {
            return List.of(script().toString());
        }
        var command = new ArrayList<String>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        OPENED_PACKAGES.forEach(name -> command.add("--add-opens=java.base/" + name + "=ALL-UNNAMED"));
        // With a local master this process does the work, so it gets the launcher's tuning and the user's heap.
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.matches("-Xmx.*|-XX:.*|--add-exports=.*"))
                .forEach(command::add);
        command.addAll(
                List.of("-cp", home.resolve("jars") + File.separator + "*", "org.apache.spark.deploy.SparkSubmit"));
        return command;
    }

    @Override
    public void close() {
        folder.close();
    }
}
