package org.tessera.experiment.internal.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tessera.experiment.problem.InvalidInputException;

class CensoredColumnTest {
    @TempDir
    Path folder;

    private CensoredColumn read(String rows, String flags) throws IOException, InvalidInputException {
        Path file = Files.writeString(folder.resolve("d.csv"), "Hours,Running\n" + rows.replace(" / ", "\n"));
        return CensoredColumn.read(file, "Hours", flags, new ReadOptions(Optional.empty(), Optional.empty(), "-999"));
    }

    @Test
    void flagsStayBesideTheirValuesWhenRowsAreSkipped() throws IOException, InvalidInputException {
        CensoredColumn read = read("10,1 / NA,1 / 20, /  / -999,junk / 31,Yes / 40,FALSE / 50,0 / 60,true", "running");
        assertArrayEquals(new double[] {10, 20, 31, 40, 50, 60}, read.data().values());
        assertArrayEquals(new boolean[] {true, false, true, false, false, true}, read.censored());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "10,1 / 20,maybe | Running | d.csv:3:2: 'maybe' in the column Running",
                "10,2 | Running | d.csv:2:2: '2'",
                "10,1 | Failed | its columns are Hours, Running",
                "1,1 | hours | name another column"
            })
    void whatIsNoFlagIsRefused(String rows, String flags, String words) {
        String message = assertThrows(InvalidInputException.class, () -> read(rows, flags))
                .getMessage();
        assertTrue(message.contains(words), message);
    }
}
