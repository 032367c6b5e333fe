package org.tessera.ui.internal.analysis;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The SHA-256 of files, read again only if their size, time or identity has changed. For one thread at a time. */
final class FileDigests {
    /** Some file systems keep times to two seconds, so a file this new can change again and keep its time. */
    private static final Duration TIME_RESOLUTION = Duration.ofSeconds(3);

    private record Entry(List<Object> attributes, Optional<String> digest) {}

    private final Map<Path, Entry> cache = new HashMap<>();

    /** Returns a file's digest, or nothing if it is missing or cannot be read. */
    Optional<String> get(Path file) {
        try {
            var now = Files.readAttributes(file, BasicFileAttributes.class);
            List<Object> attributes = List.of(now.size(), now.lastModifiedTime(), String.valueOf(now.fileKey()));
            Entry known = cache.get(file);
            if (known != null && known.attributes().equals(attributes)) {
                return known.digest();
            }
            Duration age = Duration.between(now.lastModifiedTime().toInstant(), Instant.now());
            Optional<String> digest = compute(file);
            if (digest.isPresent() && age.abs().compareTo(TIME_RESOLUTION) > 0) {
                cache.put(file, new Entry(attributes, digest));
            }
            return digest;
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Like {@link #get}, but always reads the file. */
    static Optional<String> compute(Path file) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (var out = new DigestOutputStream(OutputStream.nullOutputStream(), MessageDigest.getInstance("SHA-256"))) {
            Files.copy(file, out);
            return Optional.of(HexFormat.of().formatHex(out.getMessageDigest().digest()));
        } catch (IOException e) {
            return Optional.empty();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
