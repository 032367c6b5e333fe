package org.tessera.spark.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises in Spark's log the causes of failure that its final error message does not name. */
final class FailureDiagnosis {
    private static final Pattern CORE_JAR = Pattern.compile("spark-core_[\\d.]+-(.+)\\.jar");
    private static final String SAME_VERSION =
            " Set SPARK_HOME to a Spark of the cluster's own version, or submit a --spark-job there";

    private FailureDiagnosis() {}

    static Optional<String> of(String log, Path home, String master) {
        String spark = name(home);
        // Older Hadoop libraries call a method of the security manager's that Java 23 and later refuse.
        if (log.contains("getSubject is not supported") || log.contains("getSubject is supported only")) {
            return Optional.of(spark + " does not start on Java "
                    + Runtime.version().feature() + ". Set JAVA_HOME to a Java 21, or SPARK_HOME to Spark 4.3");
        }
        if (log.contains("All masters are unresponsive")) {
            // A master drops a request that it cannot decode, and says so only in its own log.
            return Optional.of(
                    log.contains("Failed to connect to master") && !log.contains("Successfully created connection")
                            ? "cannot connect to " + master + "; check its host and port, and that it is running"
                            : master + " took the connection but did not answer, as when its version differs: this is "
                                    + spark + ", which cannot drive a cluster of another version." + SAME_VERSION);
        }
        if (log.contains("java.io.InvalidClassException")) {
            return Optional.of(spark + " cannot drive " + master + ", which runs another version." + SAME_VERSION);
        }
        if (log.contains("Master removed our application: FAILED")) {
            return Optional.of("the executors of " + master + " keep failing; their logs say why. " + spark
                    + " cannot drive a cluster of another version." + SAME_VERSION);
        }
        return Optional.empty();
    }

    private static String name(Path home) {
        return Stream.ofNullable(home.resolve("jars").toFile().list())
                .flatMap(Stream::of)
                .map(CORE_JAR::matcher)
                .filter(Matcher::matches)
                .map(jar -> "Spark " + jar.group(1))
                .findFirst()
                .orElse("the Spark in " + home);
    }
}
