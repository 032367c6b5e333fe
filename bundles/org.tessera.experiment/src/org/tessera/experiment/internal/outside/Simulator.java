package org.tessera.experiment.internal.outside;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Numerals;
import org.tessera.core.model.Kernel;
import org.tessera.core.run.RunException;

/**
 * A program that reads a batch of rows as CSV, and writes a row of results for each. It starts only while it has a
 * journal, which is how permission is given. Thread-safe.
 */
public final class Simulator {
    private static final int LONGEST_QUOTED = 80;

    private final List<String> command;
    private final Path folder;
    private final List<String> provides;
    private final double timeout;
    private volatile Optional<Journal> journal = Optional.empty();

    /** The timeout is the seconds that one batch may take. */
    public Simulator(List<String> command, Path folder, List<String> provides, double timeout) {
        this.command = List.copyOf(command);
        this.folder = folder.toAbsolutePath();
        this.provides = List.copyOf(provides);
        this.timeout = timeout;
    }

    public List<String> command() {
        return command;
    }

    public Path folder() {
        return folder;
    }

    public List<String> provides() {
        return provides;
    }

    /** Lets the program start, or with no journal forbids it. */
    public void allow(Optional<Journal> kept) {
        journal = kept;
    }

    /** Returns the kernel that sends columns under these names. */
    public Kernel kernel(List<String> sent) {
        return (arguments, results, count) -> {
            Journal kept = journal.orElseThrow(() -> new RunException(
                    "this needs the program " + command.getFirst() + ", which starts only in a run that is allowed to",
                    null));
            var text = new StringBuilder(String.join(",", sent)).append('\n');
            for (int i = 0; i < count; i++) {
                for (int j = 0; j < arguments.length; j++) {
                    if (!Double.isFinite(arguments[j][i])) {
                        throw new RunException(
                                sent.get(j)
                                        + " is not a finite number in some row, "
                                        + "so it cannot be sent to the program; guard its formula with if",
                                null);
                    }
                    text.append(Numerals.plain(arguments[j][i])).append(j + 1 < arguments.length ? ',' : '\n');
                }
            }
            String question = text.toString();
            double[] answer = kept.find(question).orElseGet(() -> {
                double[] fresh = ask(question, count);
                kept.add(question, fresh);
                return fresh;
            });
            for (int k = 0; k < results.length; k++) {
                System.arraycopy(answer, k * count, results[k], 0, count);
            }
        };
    }

    private double[] ask(String question, int count) {
        // Java would look for ./model in its own folder on some systems.
        var located = new ArrayList<>(command);
        located.set(
                0,
                command.getFirst().contains("/")
                        ? folder.resolve(command.getFirst()).toString()
                        : command.getFirst());
        try (var launch = new ChildProcess(located, folder, question.getBytes(StandardCharsets.UTF_8))) {
            Optional<String> fault = launch.await(timeout);
            try {
                if (fault.isPresent()) {
                    throw new ArgumentException(fault.get());
                }
                return parse(
                        new String(launch.output(), StandardCharsets.UTF_8).replace("\uFEFF", ""), question, count);
            } catch (ArgumentException e) {
                String errors = launch.errors().strip();
                throw new RunException(
                        "the program " + String.join(" ", command) + " " + e.getMessage() + "."
                                + (errors.isEmpty() ? "" : " Its standard error ended with:\n" + errors),
                        e);
            }
        } catch (IOException e) {
            throw new RunException(
                    "cannot start " + command.getFirst() + " in " + folder + ": "
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage()
                            + ". There is no shell: give the program and each argument as an element of "
                            + "command, and a program in that folder as ./NAME.",
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    /** Returns the provided columns, one after the other. */
    private double[] parse(String output, String question, int count) {
        List<CSVRecord> rows;
        try {
            rows = CSVFormat.DEFAULT
                    .builder()
                    .setTrim(true)
                    .get()
                    .parse(new StringReader(output))
                    .getRecords();
        } catch (IOException | UncheckedIOException e) {
            throw new ArgumentException("wrote something that is not CSV; send messages to standard error");
        }
        List<String> header = rows.isEmpty() ? List.of() : rows.getFirst().toList();
        double[] answer = new double[provides.size() * count];
        for (int k = 0; k < provides.size(); k++) {
            int column = header.indexOf(provides.get(k));
            if (column < 0) {
                throw new ArgumentException(
                        (rows.isEmpty() ? "wrote nothing" : "began with '" + quoted(String.join(",", header)) + "'")
                                + ", where a header with the column " + provides.get(k)
                                + " must come first; send messages to standard error");
            }
            if (rows.size() - 1 != count) {
                throw new ArgumentException("wrote " + (rows.size() - 1) + " rows for the " + count
                        + " that it was sent; write one for each, in the same order");
            }
            for (int i = 0; i < count; i++) {
                CSVRecord row = rows.get(i + 1);
                String cell = row.size() == header.size() ? row.get(column) : "";
                answer[k * count + i] = cell.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
                        ? Double.parseDouble(cell)
                        : cell.matches("(?i)true|false") ? cell.matches("(?i)true") ? 1 : 0 : Double.NaN;
                if (!Double.isFinite(answer[k * count + i])) {
                    List<String> lines = question.lines().toList();
                    throw new ArgumentException("wrote '" + quoted(String.join(",", row)) + "' under '"
                            + quoted(String.join(",", header)) + "' for " + lines.getFirst() + " = " + lines.get(i + 1)
                            + "; " + provides.get(k) + " must be a finite number, with a decimal point");
                }
            }
        }
        return answer;
    }

    private static String quoted(String text) {
        return text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
    }
}
