package org.tessera.experiment.internal.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Keeps what has come through each pipe. A pipe gives its bytes once, and opening it again would wait for ever, but
 * a file is read several times: for its columns, for each input that names it, and for its digest.
 */
final class Pipes {
    /** The modification time tells a new pipe from a deleted one whose inode it reuses. */
    private record Drained(byte[] bytes, FileTime modified) {}

    private static final Map<Object, Drained> DRAINED = new HashMap<>();

    private Pipes() {}

    /**
     * Tells whether a file is a pipe or a device. On macOS even a redirected file gives its bytes only once through
     * /dev/stdin.
     */
    static boolean isPipe(Path file) {
        return Files.exists(file)
                && (!Files.isRegularFile(file) || file.startsWith("/dev/stdin") || file.startsWith("/dev/fd"));
    }

    /** Returns all of a pipe's bytes, or if there are more than the limit, more than that many. */
    static synchronized byte[] read(Path pipe, int limit) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(pipe, BasicFileAttributes.class);
        Object key = Objects.requireNonNullElse(attributes.fileKey(), pipe.toAbsolutePath());
        Drained earlier = DRAINED.get(key);
        if (earlier != null && earlier.modified().equals(attributes.lastModifiedTime())) {
            return earlier.bytes();
        }
        var bytes = new ByteArrayOutputStream();
        try (InputStream in = Files.newInputStream(pipe)) {
            // Not readNBytes, which on some Java versions asks for a position that a pipe does not have.
            byte[] piece = new byte[1 << 16];
            for (int count = 0; count >= 0 && bytes.size() <= limit; count = in.read(piece)) {
                bytes.write(piece, 0, count);
            }
        }
        byte[] content = bytes.toByteArray();
        if (content.length <= limit && Files.exists(pipe)) {
            DRAINED.put(key, new Drained(content, Files.getLastModifiedTime(pipe)));
        }
        return content;
    }
}
