package org.tessera.experiment.internal.text;

import java.io.ByteArrayInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Objects;
import java.util.UUID;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.problem.Problem;

/** Reads text however an editor saved it, and writes it whole or not at all. */
public final class TextFiles {
    /** A pipe's bytes are all held in memory. */
    private static final int MOST_PIPED_MEGABYTES = 1024;

    /** Writes a file's bytes. */
    public interface Content {
        /** Writes them all. */
        void writeTo(OutputStream out) throws IOException;
    }

    private TextFiles() {}

    /** Reads UTF-8 or UTF-16, with or without a byte-order mark, and anything else as Windows-1252. */
    public static String read(Path file, int mostMegabytes) throws InvalidInputException {
        return decode(file, bytes(file, mostMegabytes));
    }

    /** Opens a file, or says why it cannot. A pipe may be opened again, and gives the same bytes. */
    public static InputStream open(Path file) throws InvalidInputException {
        checkNotFolder(file);
        if (Pipes.isPipe(file)) {
            return new ByteArrayInputStream(bytes(file, MOST_PIPED_MEGABYTES));
        }
        try {
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** Reads a file or a pipe that may have at most some size. The caller must not change the bytes. */
    public static byte[] bytes(Path file, int mostMegabytes) throws InvalidInputException {
        checkNotFolder(file);
        int limit = mostMegabytes << 20;
        try {
            if (Files.size(file) <= limit) {
                byte[] bytes = Pipes.isPipe(file) ? Pipes.read(file, limit) : Files.readAllBytes(file);
                if (bytes.length <= limit) {
                    return bytes;
                }
            }
        } catch (IOException e) {
            throw unreadable(file, e);
        }
        throw refuse(file, "it is larger than the limit of " + mostMegabytes + " MB; check that it is the right file");
    }

    /** Does what {@link Files#readAllBytes} does, also for a pipe that has been read before. */
    public static byte[] readAllBytes(Path file) throws IOException {
        return Pipes.isPipe(file) ? Pipes.read(file, MOST_PIPED_MEGABYTES << 20) : Files.readAllBytes(file);
    }

    private static void checkNotFolder(Path file) throws InvalidInputException {
        if (Files.isDirectory(file)) {
            throw refuse(file, "this is a folder; name a file in it");
        }
    }

    private static InvalidInputException unreadable(Path file, IOException e) {
        return refuse(
                file,
                e instanceof NoSuchFileException
                        ? "there is no such file; check the name and the folder"
                        : "cannot read it: " + reason(e));
    }

    /** Returns the text in a file's bytes. */
    public static String decode(Path file, byte[] bytes) throws InvalidInputException {
        // A file can keep its UTF-8 byte-order mark after an editor has saved it in Windows-1252.
        String text = new String(bytes, charset(bytes)).replaceFirst("^ï»¿", "");
        if (text.indexOf('\0') >= 0) {
            throw refuse(file, "this is not a text file; save it as plain text, in UTF-8");
        }
        return text;
    }

    /** Returns the SHA-256 of some bytes, in hex. */
    public static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    /** Returns the encoding in which a file's bytes are read. */
    public static Charset charset(byte[] bytes) {
        if (bytes.length >= 2) {
            int start = (bytes[0] & 0xFF) << 8 | bytes[1] & 0xFF;
            if (start == 0xFFFE || bytes[0] != 0 && bytes[1] == 0) {
                return StandardCharsets.UTF_16LE;
            }
            if (start == 0xFEFF || bytes[0] == 0 && bytes[1] != 0) {
                return StandardCharsets.UTF_16BE;
            }
        }
        // In pieces, since the whole text would take up to six times the bytes' memory.
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        CharBuffer piece = CharBuffer.allocate(1 << 13);
        CoderResult result;
        do {
            result = decoder.decode(rest, piece.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
    }

    /** Fails now if {@link #write} is bound to fail later, when there would be work to lose. */
    public static void checkWritable(Path file) throws InvalidInputException {
        checkNotFolder(file);
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw refuse(file, "the file is read-only; choose another");
        }
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            throw refuse(file, "there is no folder " + folder + "; create it, or choose another");
        }
        if (!isDevice(file) && !Files.isWritable(folder)) {
            throw refuse(file, "the folder " + folder + " is read-only; choose another");
        }
    }

    /** Writes beside the file and then renames, so that a failure leaves the old file as it was. */
    public static void write(Path file, byte[] content) throws IOException {
        write(file, out -> out.write(content));
    }

    /** The same for a content too large to hold. */
    public static void write(Path file, Content content) throws IOException {
        try {
            if (isDevice(file)) {
                try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
                    content.writeTo(out);
                }
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file, content);
            }
        } catch (IOException e) {
            throw new IOException("cannot write " + file + ": " + reason(e), e);
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        Path draft = file.resolveSibling(".tessera-" + UUID.randomUUID() + ".tmp");
        try {
            // For Ctrl-C, which ends the JVM in the middle of this.
            draft.toFile().deleteOnExit();
            Files.createFile(draft);
            var old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
            if (old != null && Files.exists(file)) {
                Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
            }
            try (var out = new FileOutputStream(draft.toFile())) {
                content.writeTo(out);
                out.getFD().sync();
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** A pipe or a device must be written to, not replaced. */
    private static boolean isDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    private static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return e instanceof FileSystemException named && named.getReason() != null
                ? named.getReason()
                : String.valueOf(e.getMessage());
    }

    private static InvalidInputException refuse(Path file, String message) {
        return new InvalidInputException(Problem.with(file.toString(), message));
    }
}
