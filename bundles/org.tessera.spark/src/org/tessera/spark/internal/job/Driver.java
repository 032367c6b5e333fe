package org.tessera.spark.internal.job;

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
 * Runs a job on Spark's driver. The first argument is the file or URI for the result; without one, the JSON is printed.
 * The second is a file for the reason of a failure, which would be hard to find in Spark's log.
 */
public final class Driver {
    private Driver() {}

    public static void run(String[] arguments) throws IOException {
        var settings = new SparkConf()
                .setIfMissing("spark.app.name", "Tessera")
                // No limit is needed: the driver collects one summary of bounded size for each core.
                .setIfMissing("spark.driver.maxResultSize", "0");
        try (var spark = new JavaSparkContext(settings)) {
            // Kubernetes submits the job again inside the driver's pod, in client mode.
            boolean onCluster = "cluster".equals(settings.get("spark.submit.deployMode", "client"))
                    || settings.getBoolean("spark.kubernetes.submitInDriver", false);
            Optional<ResultDestination> destination = arguments.length == 0 || arguments[0].isEmpty()
                    ? Optional.empty()
                    : Optional.of(ResultDestination.checked(arguments[0], onCluster, spark.hadoopConfiguration()));
            // defaultParallelism counts only registered executors, so wait for the first with a trivial job.
            spark.parallelize(List.of(0), 1).count();
            IntSupplier width = () -> Math.max(1, spark.defaultParallelism() / settings.getInt("spark.task.cpus", 1));
            UnaryOperator<List<byte[]>> answers = tasks -> spark.parallelize(tasks, tasks.size())
                    .map(new ReplicateTask())
                    .collect();
            deliver((String) IsolatedEngine.call("run", width, answers), destination, onCluster);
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

    /** Saves the result. Also prints it if that fails, or in cluster mode, where the driver's disk may not last. */
    private static void deliver(String json, Optional<ResultDestination> destination, boolean onCluster)
            throws Exception {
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
