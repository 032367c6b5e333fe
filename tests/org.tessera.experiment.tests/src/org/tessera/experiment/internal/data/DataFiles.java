package org.tessera.experiment.internal.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.function.Executable;
import org.tessera.experiment.problem.InvalidInputException;

/** Makes data files for tests, and checks what is read from them. */
final class DataFiles {
    private DataFiles() {}

    static Path copy(Path folder, String resource) throws IOException {
        try (InputStream in = DataFiles.class.getResourceAsStream(resource)) {
            return Files.write(folder.resolve(resource), in.readAllBytes());
        }
    }

    /** Takes " / " for the end of a line. */
    static Path text(Path folder, String lines) throws IOException {
        return Files.writeString(folder.resolve("d.txt"), lines.replace(" / ", "\n"));
    }

    /**
     * Checks a column.
     *
     * @param values parted by spaces
     * @param warning words of some warning, or null if there must be none
     */
    static void assertRead(String values, String warning, DataColumn column) {
        assertArrayEquals(
                Arrays.stream(values.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                column.values());
        if (warning == null) {
            assertEquals(List.of(), column.warnings());
        } else {
            assertTrue(
                    column.warnings().toString().contains(warning),
                    column.warnings().toString());
        }
    }

    static void assertRefused(String words, Executable reading) {
        String message = assertThrows(InvalidInputException.class, reading).getMessage();
        assertTrue(message.contains(words), message);
    }
}
