package org.tessera.spark.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tessera.core.call.ArgumentException;
import org.tessera.experiment.internal.text.Cache;

/** Finds Spark: at SPARK_HOME, or else in the user's cache, where Maven puts it on first use. */
final class SparkHome {
    static final String SCALA = "2.13";
    private static final String VERSION = "4.3.0";
    private static final String REMEDY = "Set SPARK_HOME to the folder of a Spark 4";

    private static final String POM = String.format(Locale.ROOT, """
            <project>
              <modelVersion>4.0.0</modelVersion>
              <groupId>org.tessera</groupId><artifactId>spark-home</artifactId><version>1</version>
              <packaging>pom</packaging>
              <dependencies><dependency>
                <groupId>org.apache.spark</groupId><artifactId>spark-core_%s</artifactId><version>%s</version>
              </dependency></dependencies>
            </project>
            """, SCALA, VERSION);

    private SparkHome() {}

    static Path find(Consumer<String> notices) throws IOException {
        String named = Objects.requireNonNullElse(System.getenv("SPARK_HOME"), "");
        if (!named.isEmpty()) {
            if (!Files.isDirectory(Path.of(named, "jars"))) {
                throw new ArgumentException("SPARK_HOME is " + named + ", which has no folder jars. " + REMEDY
                        + ", or unset it to have one fetched");
            }
            return usableOnClassPath(Path.of(named), "Move it");
        }
        Path home = usableOnClassPath(Cache.folder().resolve("spark-" + VERSION), REMEDY);
        if (!Files.isDirectory(home)) {
            notices.accept("Fetching Spark " + VERSION + " (about 220 MB) into " + home + ", once.");
            fetch(home);
        }
        return home;
    }

    private static Path usableOnClassPath(Path folder, String remedy) {
        Path absolute = folder.toAbsolutePath();
        if (absolute.toString().contains(File.pathSeparator)) {
            throw new ArgumentException("Spark cannot start from " + absolute + ", because Java cuts a class path at '"
                    + File.pathSeparator + "'. " + remedy);
        }
        return absolute;
    }

    /** Downloads Spark with Maven, which knows the user's mirrors and proxies. */
    private static void fetch(Path home) throws IOException {
        Files.createDirectories(home.getParent());
        try (var draft = new ProcessFolder(Files.createTempDirectory(home.getParent(), "spark-download"))) {
            Files.writeString(draft.file("pom.xml"), POM);
            // Spark's launcher takes a folder without this for a source tree.
            Files.writeString(draft.file("RELEASE"), "Spark " + VERSION + "\n");
            int status = draft.run(
                    new ProcessBuilder(
                            maven(),
                            "-B",
                            "-q",
                            "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies",
                            "-DincludeScope=runtime",
                            "-DoutputDirectory=jars"),
                    "Tessera fetches Spark with Maven, which is not installed. Install it. Or: " + REMEDY);
            if (status != 0) {
                throw new IOException(
                        "Maven could not fetch Spark. " + REMEDY + ". Maven said:\n" + draft.outputTail());
            }
            try {
                Files.move(draft.path(), home, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                // Another run may have fetched it meanwhile.
                if (!Files.isDirectory(home)) {
                    throw e;
                }
            }
        }
    }

    /** Returns the Maven that a build of Tessera has cached, or else the one on the path. */
    private static String maven() {
        String name = File.separatorChar == '/' ? "mvn" : "mvn.cmd";
        return Stream.ofNullable(Cache.folder().resolve("tools").toFile().listFiles())
                .flatMap(Stream::of)
                .map(tool -> new File(tool, "bin/" + name))
                .filter(File::canExecute)
                .map(File::getAbsolutePath)
                .findFirst()
                .orElse(name);
    }
}
