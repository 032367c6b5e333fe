package org.tessera.spark.job;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Runs a job. Its first argument is the file or URI for the result; without one, it prints the JSON. A second names a
 * file for the reason of a failure, which would drown in Spark's log.
 */
final class Driver {
    private Driver() {}

    static void run(String[] arguments) throws IOException {
        var settings = new SparkConf()
                .setIfMissing("spark.app.name", "Tessera")
                // A summary's size is bounded, and there is one for each core.
                .setIfMissing("spark.driver.maxResultSize", "0");
        try (var spark = new JavaSparkContext(settings)) {
            // Kubernetes submits the job again inside the driver's pod, in client mode.
            boolean onCluster = "cluster".equals(settings.get("spark.submit.deployMode", "client"))
                    || settings.getBoolean("spark.kubernetes.submitInDriver", false);
            Optional<Destination> destination = arguments.length == 0 || arguments[0].isEmpty()
                    ? Optional.empty()
                    : Optional.of(Destination.checked(arguments[0], onCluster, spark.hadoopConfiguration()));
            // The width counts the executors that have come, so wait for one.
            spark.parallelize(List.of(0), 1).count();
            IntSupplier width = () -> Math.max(1, spark.defaultParallelism() / settings.getInt("spark.task.cpus", 1));
            UnaryOperator<List<byte[]>> answers = tasks ->
                    spark.parallelize(tasks, tasks.size()).map(new Task()).collect();
            deliver((String) Sandbox.call("run", width, answers), destination, onCluster);
        } catch (Exception e) {
            // Spark's own messages end in a stack trace.
            String reason = e.getClass().getName().startsWith("org.apache.spark.")
                    ? "Spark gave up: "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
                    : String.valueOf(e.getMessage());
            if (arguments.length > 1) {
                Files.writeString(Path.of(arguments[1]), reason);
            }
            System.err.println("tessera: " + reason);
            System.exit(1);
        }
    }

    /** Prints the result too if it cannot be saved, or if the driver's machine may go with the job, as a pod does. */
    private static void deliver(String json, Optional<Destination> destination, boolean onCluster) throws Exception {
        boolean saved = false;
        try {
            if (destination.isPresent()) {
                System.err.println(
                        "tessera: the result is in " + destination.get().save(json));
                saved = true;
            }
        } finally {
            if (!saved || onCluster) {
                System.out.writeBytes(json.getBytes(StandardCharsets.UTF_8));
                System.out.flush();
            }
        }
    }
}
