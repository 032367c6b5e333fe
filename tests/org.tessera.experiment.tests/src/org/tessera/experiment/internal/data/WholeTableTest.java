package org.tessera.experiment.internal.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tessera.experiment.internal.data.DataFiles.assertRefused;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tessera.experiment.problem.InvalidInputException;

class WholeTableTest {
    @TempDir
    Path folder;

    @Test
    void everyRowWithANumberIsKeptAcrossTitles() throws IOException, InvalidInputException {
        var table = new WholeTable(
                DataFiles.text(
                        folder, "run y / (no) (s) / 1 2.5 /  / Second batch / run y / 2 NA / # took 5 s / 3 false"),
                "run");
        assertEquals(List.of(3, 7, 9), table.lines());
        assertArrayEquals(new double[] {2.5, Double.NaN, 0}, table.numbers(1));
        assertEquals(List.of("Skipped 3 lines of d.txt (a note): lines 2, 5, 8."), table.warnings());
    }

    @Test
    void aFalseAmongAmountsIsZeroAloud() throws IOException, InvalidInputException {
        var table = new WholeTable(DataFiles.text(folder, "run,y / 1,2.5 / 2,False"), "run");
        assertArrayEquals(new double[] {2.5, 0}, table.numbers(1));
        assertTrue(table.warnings().getFirst().endsWith("read as 1 and 0: line 3."), "" + table.warnings());
    }

    @Test
    void partsWithTheirColumnsInAnotherOrderAreRefused() {
        assertRefused(
                "d.txt:3:2: this header differs",
                () -> new WholeTable(DataFiles.text(folder, "run,y,z / 1,2,3 / run,z,y / 2,3,2"), "run"));
    }

    @ParameterizedTest
    @CsvSource({"xlsxwriter-formulas.xlsx, without being calculated", "date-in-column.xlsx, the date 2024-03-01"})
    void aWorkbooksFalseNumbersAreRefused(String name, String words) {
        assertRefused(words, () -> new WholeTable(DataFiles.copy(folder, name), "Cost").numbers(1));
    }
}
