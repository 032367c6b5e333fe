package org.tessera.experiment.internal.data;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tessera.experiment.problem.InvalidInputException;

class MemoryEstimateTest {
    private static final Path FILE = Path.of("d.csv");

    private static String refusal(MemoryEstimate load, byte[] content, long heap) {
        return assertThrows(InvalidInputException.class, () -> load.check(FILE, TableSize.ofCsv(content), heap))
                .getMessage();
    }

    private static long suggested(String refusal) {
        return Long.parseLong(refusal.replaceFirst(".*-Xmx(\\d+)m", "$1")) << 20;
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void eachKindOfLineEndCountsOnce(String end) {
        String refusal =
                refusal(MemoryEstimate.ONE_COLUMN, ("1 €" + end).repeat(7).getBytes(StandardCharsets.UTF_8), 0);
        assertTrue(refusal.contains("its 7 lines") && refusal.contains("Lower the number of rows"), refusal);
    }

    @Test
    void theHeapThatARefusalSuggestsIsEnoughForThatLoad() {
        byte[] content = "1;2;3;4;5;6;7;8\n".repeat(100_000).getBytes(StandardCharsets.UTF_8);
        long forOne = suggested(refusal(MemoryEstimate.ONE_COLUMN, content, 1 << 20));
        assertDoesNotThrow(() -> MemoryEstimate.ONE_COLUMN.check(FILE, TableSize.ofCsv(content), forOne));
        long forAll = suggested(refusal(MemoryEstimate.ALL_COLUMNS, content, forOne));
        assertDoesNotThrow(() -> MemoryEstimate.ALL_COLUMNS.check(FILE, TableSize.ofCsv(content), forAll));
    }

    /** The second sheet is made tall. Excel's paths are relative, and those of other writers absolute. */
    @ParameterizedTest
    @ValueSource(strings = {"/xl/worksheets", "worksheets"})
    void onlyTheSheetThatIsLoadedCounts(String paths, @TempDir Path folder) throws IOException, InvalidInputException {
        Path book = folder.resolve("costs.xlsx");
        try (InputStream in = getClass().getResourceAsStream("costs.xlsx")) {
            Files.copy(in, book);
        }
        try (FileSystem zip = FileSystems.newFileSystem(book)) {
            Path links = zip.getPath("xl/_rels/workbook.xml.rels");
            Files.writeString(links, Files.readString(links).replace("/xl/worksheets", paths));
            Files.writeString(
                    zip.getPath("xl/worksheets/sheet2.xml"),
                    "<worksheet><sheetData>" + "<row><c><v>1</v></c><c/><c/></row>".repeat(100_000)
                            + "</sheetData></worksheet>");
        }
        List<SheetGrid> sheets = SheetGrid.all(book, Files.readAllBytes(book), Optional.empty());
        SheetGrid tall = sheets.getLast();
        TableSize extent = tall.extent();
        // The sample is under a third of the sheet, and may be out by a row at each end.
        assertEquals(100_000, extent.lines(), 7);
        assertEquals(200_000, extent.furtherCells(), 14);
        MemoryEstimate.ALL_COLUMNS.check(book, sheets.getFirst().extent(), 1 << 20);
        String refusal = assertThrows(
                        InvalidInputException.class, () -> MemoryEstimate.ONE_COLUMN.check(book, extent, 1 << 20))
                .getMessage();
        assertTrue(refusal.contains("its sheet '" + tall.name() + "' needs about"), refusal);
        assertDoesNotThrow(() -> MemoryEstimate.ONE_COLUMN.check(book, extent, suggested(refusal)));
    }
}
