package org.tessera.cli.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.tessera.core.run.Monitor;

/** Shows a run's progress on a terminal once it has taken a second, and says so if Ctrl-C stops it. */
final class ProgressBar<R> implements Monitor<R>, AutoCloseable {
    private static final int CELLS = 30;

    private final Console console;
    private final boolean resumable;
    private final long start = System.nanoTime();
    /** Ctrl-C ends the JVM without waiting for the run, whose threads are daemons. */
    private final Thread onExit = new Thread(this::interrupted);

    private String shown = "";
    private boolean exiting;

    ProgressBar(Console console, boolean resumable) {
        this.resumable = resumable;
        this.console = console;
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    @Override
    public synchronized boolean proceed(double share, Supplier<Optional<R>> partial) {
        double seconds = (System.nanoTime() - start) / 1e9;
        if (console.terminal() && seconds >= 1 && !exiting) {
            show(line(share, seconds));
        }
        return true;
    }

    static String line(double share, double seconds) {
        int filled = (int) (share * CELLS);
        String left = share > 0 ? "  " + duration(seconds * (1 - share) / share) + " left" : "";
        return String.format(
                Locale.ROOT,
                "[%s%s] %3d%%%s",
                "#".repeat(filled),
                "-".repeat(CELLS - filled),
                (int) (100 * share),
                left);
    }

    private static String duration(double seconds) {
        return seconds < 100
                ? (long) Math.ceil(seconds) + " s"
                : seconds < 6000 ? Math.round(seconds / 60) + " min" : Math.round(seconds / 3600) + " h";
    }

    private void show(String line) {
        if (!line.equals(shown)) {
            console.err().print("\r" + line + "\u001B[K");
            console.err().flush();
            shown = line;
        }
    }

    private synchronized void interrupted() {
        exiting = true;
        show("");
        console.printError("tessera: stopped before the end; no result was written"
                + (resumable ? ". Add --resume to go on from here" : ""));
    }

    @Override
    public synchronized void close() {
        show("");
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException e) {
            // The run ended just as the JVM began to exit.
            exiting = true;
        }
    }
}
