package org.tessera.spark.internal.job;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.spark.SparkFiles;

/**
 * A process's one {@link JobEngine}, loaded from the jars inside the job. They get a class loader of their own, because
 * Spark has other versions of the same libraries.
 */
final class IsolatedEngine {
    private static Optional<Object> engine = Optional.empty();

    private IsolatedEngine() {}

    private static synchronized Object engine() throws IOException, ReflectiveOperationException, URISyntaxException {
        if (engine.isEmpty()) {
            // Spark clears this folder, even after a crash.
            Path folder = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "job")
                    .toAbsolutePath();
            var loader = new URLClassLoader(unpack(folder), ClassLoader.getPlatformClassLoader());
            engine = Optional.of(loader.loadClass(IsolatedEngine.class.getPackageName() + ".JobEngine")
                    .getConstructor(Path.class)
                    .newInstance(folder));
        }
        return engine.get();
    }

    /** Extracts the job's jar into a folder, and returns the engine's class path. */
    private static URL[] unpack(Path folder) throws IOException, URISyntaxException {
        var libraries = new ArrayList<URL>();
        URL job = IsolatedEngine.class.getProtectionDomain().getCodeSource().getLocation();
        try (var jar = new ZipInputStream(Files.newInputStream(Path.of(job.toURI())))) {
            for (ZipEntry entry = jar.getNextEntry(); entry != null; entry = jar.getNextEntry()) {
                Path file = folder.resolve(entry.getName()).normalize();
                if (!file.startsWith(folder.normalize())) {
                    throw new IOException("the job has an entry outside its folder: " + entry.getName());
                }
                Files.createDirectories(file.getParent());
                Files.copy(jar, file);
                if (entry.getName().startsWith(JobLayout.LIBRARIES)) {
                    libraries.add(file.toUri().toURL());
                }
            }
        }
        return libraries.toArray(URL[]::new);
    }

    /** Calls a method of the engine by name, and rethrows its exception. For a void method it returns the engine. */
    static Object call(String name, Object... arguments) throws Exception {
        try {
            Object target = engine();
            Object result = Stream.of(target.getClass().getMethods())
                    .filter(method -> method.getName().equals(name))
                    .findFirst()
                    .orElseThrow()
                    .invoke(target, arguments);
            return result == null ? target : result;
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof Exception cause ? cause : new IOException(String.valueOf(e.getCause()));
        }
    }
}
