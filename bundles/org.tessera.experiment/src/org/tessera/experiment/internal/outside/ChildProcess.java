package org.tessera.experiment.internal.outside;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.tessera.core.call.Numerals;

/** One start of a program, with no shell. Whatever way it ends, the program and all that it started are gone. */
final class ChildProcess implements AutoCloseable {
    /** An environment variable that descendants inherit, so that those whose parent has died can still be found. */
    private static final String MARK = "TESSERA_LAUNCH";

    private static final int MOST_OUTPUT = 64 << 20;
    private static final int ERRORS_KEPT = 4000;
    private static final long POLL_MILLIS = 200;
    private static final Set<ChildProcess> LIVE = new HashSet<>();
    private static boolean exiting;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            synchronized (LIVE) {
                exiting = true;
                LIVE.forEach(ChildProcess::kill);
            }
        }));
    }

    private final String mark = UUID.randomUUID().toString();
    private final Instant start = Instant.now();
    private final Process process;
    private final Set<ProcessHandle> descendants = ConcurrentHashMap.newKeySet();
    private final FutureTask<byte[]> output;
    private final FutureTask<String> errors;

    /** Starts the program, and feeds it its input. */
    ChildProcess(List<String> command, Path folder, byte[] input) throws IOException {
        var builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put(MARK, mark);
        synchronized (LIVE) {
            if (exiting) {
                throw new CancellationException();
            }
            process = builder.start();
            LIVE.add(this);
        }
        // Each pipe has a thread, or a program that writes before it has read everything would deadlock.
        pump(() -> {
            try (OutputStream in = process.getOutputStream()) {
                in.write(input);
            }
            return input;
        });
        output = pump(() -> {
            byte[] bytes = process.getInputStream().readNBytes(MOST_OUTPUT);
            if (bytes.length == MOST_OUTPUT) {
                kill();
            }
            return bytes;
        });
        errors = pump(() -> tail(process.getErrorStream()));
    }

    private static <T> FutureTask<T> pump(Callable<T> work) {
        var task = new FutureTask<>(work);
        Thread.ofPlatform().daemon().name("tessera-pipe").start(task);
        return task;
    }

    private static String tail(InputStream in) throws IOException {
        String text = "";
        for (byte[] more = in.readNBytes(ERRORS_KEPT); more.length > 0; more = in.readNBytes(ERRORS_KEPT)) {
            text += new String(more, StandardCharsets.UTF_8);
            text = text.substring(Math.max(0, text.length() - ERRORS_KEPT));
        }
        return text;
    }

    /** Waits for the end, and returns what went wrong, if anything did. */
    Optional<String> await(double seconds) throws InterruptedException {
        long begun = System.nanoTime();
        while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            process.descendants().forEach(descendants::add);
            if (System.nanoTime() - begun > seconds * 1e9) {
                kill();
                return Optional.of("did not finish a batch in " + Numerals.plain(seconds)
                        + " s, and was stopped; raise timeout in [model] if it needs longer, and resume");
            }
        }
        kill();
        return output().length == MOST_OUTPUT
                ? Optional.of("wrote more than " + (MOST_OUTPUT >> 20) + " MB for one batch, and was stopped")
                : process.exitValue() == 0 ? Optional.empty() : Optional.of("ended with status " + process.exitValue());
    }

    byte[] output() throws InterruptedException {
        return result(output, new byte[0]);
    }

    /** Returns the end of its standard error. */
    String errors() throws InterruptedException {
        return result(errors, "");
    }

    /** A child that has escaped may hold a pipe open. */
    private static <T> T result(Future<T> pipe, T otherwise) throws InterruptedException {
        try {
            return pipe.get(10, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException e) {
            return otherwise;
        }
    }

    /**
     * Kills through {@link ProcessHandle}, since {@link Process#destroy} would close the pipes before they are read.
     */
    private void kill() {
        process.descendants().forEach(descendants::add);
        process.toHandle().destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
        ProcessHandle.allProcesses().filter(this::isMarked).forEach(ProcessHandle::destroyForcibly);
    }

    /** Reads another process's environment, which only Linux allows. Start times are exact only to about a second. */
    private boolean isMarked(ProcessHandle other) {
        try {
            return other.info()
                            .startInstant()
                            .filter(start.minusSeconds(2)::isBefore)
                            .isPresent()
                    && new String(
                                    Files.readAllBytes(Path.of("/proc", Long.toString(other.pid()), "environ")),
                                    StandardCharsets.ISO_8859_1)
                            .contains(MARK + "=" + mark);
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public void close() {
        if (process.isAlive()) {
            kill();
        }
        synchronized (LIVE) {
            LIVE.remove(this);
        }
    }
}
