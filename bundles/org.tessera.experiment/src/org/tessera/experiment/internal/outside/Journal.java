package org.tessera.experiment.internal.outside;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tessera.core.run.RunException;
import org.tessera.experiment.internal.text.TextFiles;

/**
 * The batches that a program has answered, on disk. A run that is repeated sends the same batches, so it can take the
 * answers from here and end on the same numbers. Each is a line with a checksum, so a kill loses one at most.
 */
public final class Journal {
    /** Keeps nothing. */
    public static final Journal NONE = new Journal();

    private final Optional<Path> file;
    private final Map<String, String> known = new HashMap<>();

    private Journal() {
        file = Optional.empty();
    }

    /** Opens a journal, and with {@code resume} reads what it holds. */
    public Journal(Path file, boolean resume) throws IOException {
        this.file = Optional.of(file);
        Files.createDirectories(file.getParent());
        if (resume && Files.exists(file)) {
            try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
                lines.map(line -> line.split(" "))
                        .filter(words -> words.length == 3 && words[2].equals(digest(words[0] + words[1])))
                        .forEach(words -> known.put(words[0], words[1]));
            }
        }
    }

    /** Returns the SHA-256 of a text. */
    public static String digest(String text) {
        return TextFiles.digest(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Returns the number of batches that it held when it was opened. */
    public int batches() {
        return known.size();
    }

    Optional<double[]> find(String question) {
        return Optional.ofNullable(known.get(digest(question))).map(answer -> {
            var bytes = ByteBuffer.wrap(Base64.getDecoder().decode(answer));
            return DoubleStream.generate(bytes::getDouble)
                    .limit(bytes.remaining() / Double.BYTES)
                    .toArray();
        });
    }

    void add(String question, double[] answer) {
        file.ifPresent(path -> append(path, question, answer));
    }

    private static void append(Path file, String question, double[] answer) {
        var bytes = ByteBuffer.allocate(answer.length * Double.BYTES);
        bytes.asDoubleBuffer().put(answer);
        String key = digest(question);
        String value = Base64.getEncoder().encodeToString(bytes.array());
        // A stream, since an interrupt would close a channel and lose the batch.
        try (var out = new FileOutputStream(file.toFile(), true)) {
            out.write(("\n" + key + " " + value + " " + digest(key + value) + "\n")
                    .getBytes(StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            throw new RunException(
                    "cannot keep the finished work in " + file + ": " + e.getMessage()
                            + ". Free some space, or set XDG_CACHE_HOME, and resume.",
                    e);
        }
    }
}
