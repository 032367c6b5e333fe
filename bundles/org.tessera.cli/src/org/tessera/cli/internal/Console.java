package org.tessera.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Where a command writes.
 *
 * @param out for the result alone
 * @param err for progress, warnings and errors
 * @param terminal whether {@code err} is a terminal
 */
record Console(PrintWriter out, PrintWriter err, boolean terminal) {
    /** Bypasses {@code System.out}, which would hide a failed write. */
    static Console system() {
        return new Console(
                writer(FileDescriptor.out), writer(FileDescriptor.err), Boolean.getBoolean("tessera.terminal"));
    }

    private static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8));
    }

    /** Writes a line to standard error. */
    void printError(String line) {
        err.println(TerminalText.sanitize(line));
        err.flush();
    }

    /** Writes a warning, wrapped if standard error is a terminal. */
    void warn(String warning) {
        String line = "warning: " + warning;
        (terminal ? TerminalText.wrap(line, "", "  ") : List.of(line)).forEach(this::printError);
    }
}
