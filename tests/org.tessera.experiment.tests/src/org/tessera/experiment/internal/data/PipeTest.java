package org.tessera.experiment.internal.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tessera.core.run.Monitor;
import org.tessera.experiment.Experiments;
import org.tessera.experiment.Overrides;
import org.tessera.experiment.internal.text.TextFiles;

class PipeTest {
    /** A second opening of the pipe would wait for ever, and the limit only ends that wait. */
    @ParameterizedTest
    @CsvSource({"ellipsis.csv, Price", "strict.xlsx, Cost"})
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aPipeThatIsWrittenOnceServesEveryReading(String name, String column, @TempDir Path folder) throws Exception {
        assumeFalse(System.getProperty("os.name").startsWith("Windows"));
        Path file = DataFiles.copy(folder, name);
        Path pipe = folder.resolve("pipe");
        assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
        Process writer = new ProcessBuilder("cp", file.toString(), pipe.toString()).start();
        try {
            assertEquals(DataTable.columns(file), DataTable.columns(pipe));
            assertArrayEquals(
                    DataColumn.read(file, column, ReadOptions.NONE).values(),
                    DataColumn.read(pipe, column, ReadOptions.NONE).values());
            assertArrayEquals(Files.readAllBytes(file), TextFiles.readAllBytes(pipe));
            try (InputStream in = TextFiles.open(pipe)) {
                assertArrayEquals(Files.readAllBytes(file), in.readAllBytes());
            }
            String text = "[inputs]\nx = \"empirical('pipe', '" + column + "')\"\n[outputs]\ny = 'x'";
            var result = Experiments.READER
                    .read(folder.resolve("e.tessera"), text, Overrides.NONE)
                    .run(1, Monitor.none());
            assertEquals(
                    TextFiles.digest(Files.readAllBytes(file)), result.files().get("pipe"));
        } finally {
            writer.destroy();
        }
    }
}
