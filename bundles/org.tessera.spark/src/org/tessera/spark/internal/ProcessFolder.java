package org.tessera.spark.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A temporary working folder for a process. Closing it, or this JVM's exit, ends the process and deletes it. */
final class ProcessFolder implements AutoCloseable {
    static final String LOG = "log";

    private static final int TAIL_LINES = 12;
    private static final int SECONDS_TO_STOP = 10;

    private final Path folder;
    private final Thread onExit = new Thread(this::clear);
    private volatile Optional<Process> running = Optional.empty();

    ProcessFolder(Path folder) {
        this.folder = folder;
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    Path path() {
        return folder;
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    /**
     * Runs a program with this JVM's Java, and returns its exit status.
     *
     * @param ifAbsent the message if it cannot be started
     */
    int run(ProcessBuilder program, String startFailure) throws IOException {
        program.environment().put("JAVA_HOME", System.getProperty("java.home"));
        program.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(file(LOG).toFile());
        try {
            running = Optional.of(program.start());
            return running.get().waitFor();
        } catch (IOException e) {
            throw new IOException(startFailure, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("stopped before the end", e);
        }
    }

    /** Returns all that the program printed. */
    String output() throws IOException {
        return new String(Files.readAllBytes(file(LOG)), StandardCharsets.UTF_8);
    }

    /** Returns the end of what the program printed, without stack traces. */
    String outputTail() throws IOException {
        List<String> lines = output().lines()
                .filter(line -> !line.matches("\\s*|\\s+(at |\\.\\.\\. ).*|WARNING: .*"))
                .toList();
        return String.join("\n", lines.subList(Math.max(0, lines.size() - TAIL_LINES), lines.size()));
    }

    private synchronized void clear() {
        running.filter(Process::isAlive).ifPresent(process -> {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroy();
            process.onExit()
                    .completeOnTimeout(process, SECONDS_TO_STOP, TimeUnit.SECONDS)
                    .join()
                    .destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
        });
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException e) {
            // The folder was moved away, or cannot be deleted; neither should fail the run.
            return;
        }
    }

    @Override
    public void close() {
        clear();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException e) {
            // The JVM has begun to exit.
            return;
        }
    }
}
