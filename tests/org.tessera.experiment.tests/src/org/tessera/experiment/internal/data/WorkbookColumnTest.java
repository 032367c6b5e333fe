package org.tessera.experiment.internal.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tessera.experiment.internal.data.DataFiles.assertRead;
import static org.tessera.experiment.internal.data.DataFiles.assertRefused;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tessera.experiment.problem.InvalidInputException;

class WorkbookColumnTest {
    private static final String RECALCULATE = "<calcPr fullCalcOnLoad='1'/>";

    @TempDir
    Path folder;

    private DataColumn read(Books book) throws IOException, InvalidInputException {
        return DataColumn.read(book.write(folder), "Cost", ReadOptions.NONE);
    }

    /** The means are of the values that openpyxl reads from these files. */
    @ParameterizedTest
    @CsvSource({
        "strict.xlsx, Cost, 15.1416666666667,",
        "iso-date-other-sheet.xlsx, Cost, 15.1416666666667,",
        "hidden-sheet.xlsx, Cost, 15.1416666666667,",
        "header-crlf.xlsx, Unit Cost, 15.1416666666667,",
        "header-crlf.xlsx, Unit_x000D_ Cost, 15.1416666666667,",
        "percent-one-text.xlsx, Cost, 0.138666666666667,",
        "booleans.xlsx, Cost, 0.333333333333333,",
        "hidden-row.xlsx, Cost, 846.533333333333, 1 hidden or filtered row of hidden-row.xlsx: line 5",
        "durations.xlsx, Cost, 0.0630787037037037, read in days"
    })
    void savedWorkbooksAreRead(String name, String column, double mean, String warning)
            throws IOException, InvalidInputException {
        DataColumn data = DataColumn.read(DataFiles.copy(folder, name), column, ReadOptions.NONE);
        assertEquals(12, data.values().length);
        assertEquals(mean, Arrays.stream(data.values()).average().orElseThrow(), 1e-11);
        assertTrue(
                warning == null
                        ? data.warnings().isEmpty()
                        : data.warnings().getFirst().contains(warning),
                "" + data.warnings());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "errors-at-end.csv | csv:5:2: '#DIV/0!'",
                "error-ends.xlsx | in Data!B2, '#DIV/0!'",
                "uncached-tail.xlsx | in Data!B10, the formula =B9*3",
                "xlsxwriter-formulas.xlsx | in Sheet1!B2, the formula =A2*2",
                "date-in-column.xlsx | in Data!B5, the date 2024-03-01"
            })
    void aCellThatHoldsNoAmountIsNamed(String name, String words) {
        assertRefused(words, () -> DataColumn.read(DataFiles.copy(folder, name), "Cost", ReadOptions.NONE));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "<c s='1'><v>45352</v></c> / <c t='d'><v>2024-03-02T06:00:00Z</v></c> | 45352 45353.25 "
                        + "| since 1899-12-30",
                "<c t='d'><v>06:00:00.000</v></c> / <c t='d'><v>PT36H</v></c> / 0 | 0.25 1.5 0 | read in days",
                "<c s='3'><v>0.5</v></c> / 0.25 | 0.5 0.25 | ",
                "<c t='inlineStr'><is><r><t>1</t></r><r><t>_x0032_</t></r><rPh><t>9</t></rPh></is></c> / 5 | 12 5 | ",
                "1 / <c t='e'><f>NA()</f><v>#N/A</v></c> / <c t='str'><f>T(1)</f><v/></c> / 5 | 1 5 "
                        + "| missing): lines 3, 4",
                "1 / 5 / <c><f>SUM(B2:B3)</f><v/></c> | 1 5 | (a total): line 4",
                "1 / 5 / Total:<c t='e'><f>B2+C9</f><v>#REF!</v></c> | 1 5 | (a total): line 4",
                "1 / 5 / Spread:<c><f>_xlfn.STDEV.S($B$2:$B$3)</f><v>2.83</v></c> | 1 5 | (a total): line 4",
                "1 / 5 / Total:<c><f>SUBTOTAL(109,Costs[Cost])</f><v>5</v></c> | 1 5 | (a total): line 4",
                "1 / 5 / 7 / <c><f>AVERAGE(B3:B4)</f><v>6</v></c> | 1 5 7 6 | ",
                "1 / 5 / <c><f>SUM(C2:C3)</f><v>9</v></c> | 1 5 9 | ",
                "1 / <c><f>B2-1</f><v>0</v></c> | 1 0 | "
            })
    void aCellIsReadAsItIsShown(String rows, String values, String warning) throws IOException, InvalidInputException {
        assertRead(values, warning, read(new Books(rows)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "1.5 / <c s='2'><v>0.1</v></c> / 3 | Data!B3, a time",
                "<c s='2'><v>0.1</v></c> / 2.5 / <c s='2'><v>0.2</v></c> "
                        + "| Data!B3, the plain number 2.5 is among the times",
                "1 / 5 / <c t='d'><v>2024-03-01</v></c> | Data!B4, the date 2024-03-01",
                "0.5 / <c t='inlineStr'><is><t>7%</t></is></c> | different units",
                "1 / 5 / <c t='e'><v>#CALC!</v></c> | Data!B4, '#CALC!'",
                "1 / <c><v>INF</v></c> / 5 | 'INF'",
                "1 / <c t='s'><v>7</v></c> | not a whole .xlsx",
                "1 / <c r='XFE3'><v>7</v></c> | not a whole .xlsx",
                "1 / <c><v>&secret;</v></c> | not a whole .xlsx"
            })
    void whatWouldBeAWrongNumberIsRefused(String rows, String words) {
        assertRefused(words, () -> read(new Books(rows)));
    }

    @Test
    void datesCountFromTheWorkbooksOwnEpoch() throws IOException, InvalidInputException {
        String date = "<c s='1'><v>43890</v></c>";
        String setting = "<workbookPr date1904='true'/>";
        assertRefused("the date 2024-03-01", () -> read(new Books("1 / 5 / " + date).with("<workbookPr/>", setting)));
        assertRead("43890", "since 1904-01-01", read(new Books(date).with("<workbookPr/>", setting)));
    }

    @Test
    void aWorkbookThatAsksToBeRecalculatedIsBelievedOnlyIfItHasResults() throws IOException, InvalidInputException {
        String zero = "<c><f>C2</f><v>0</v></c>";
        String result = "<c><f>C3</f><v>7</v></c>";
        assertRead("5 7", null, read(new Books("5 / " + result).with("<calcPr/>", RECALCULATE)));
        assertRead("0 7", "saved as 0: line 2", read(new Books(zero + " / " + result).with("<calcPr/>", RECALCULATE)));
        assertRefused("Data!B3, the formula =C2", () -> read(new Books("5 / " + zero).with("<calcPr/>", RECALCULATE)));
        assertRefused("=C2", () -> read(new Books(zero).with("<calcPr/>", "<calcPr calcOnSave='0'/>")));
        String array = "<c><f t='array' ref='A2:B2'>D2:E2</f><v>0</v></c>";
        assertRefused(
                "Data!B2, the formula =D2:E2",
                () -> read(new Books("first:0 / 0")
                        .with(Books.text("first"), array)
                        .with("<calcPr/>", RECALCULATE)));
    }

    @Test
    void aTotalThatWasFilledAcrossIsKnownByItsSharedFormula() throws IOException, InvalidInputException {
        Books book = new Books("1 / 5 / first:<c><f t='shared' si='0'/><v>5</v></c>")
                .with(Books.text("first"), "<c><f t='shared' si='0' ref='A4:B4'>MAX(A2:A3)</f><v>0</v></c>");
        assertRead("1 5", "(a total): line 4", read(book));
    }

    @Test
    void whatIsHiddenIsReadAloud() throws IOException, InvalidInputException {
        String hiddenB = "<cols><col min='2' max='2' hidden='true'/></cols>";
        assertRead("1 5", "Cost of b.xlsx is hidden", read(new Books("1 / 5").with("<cols/>", hiddenB)));
        Books twice = new Books("7:1 / 8:5").with("<cols/>", hiddenB).with("Item", "Cost");
        assertRead("7 8", null, read(twice));
        Path file = new Books("1 / 5")
                .with("name='Data'", "name='Data' state='veryHidden'")
                .write(folder);
        assertRead("1 5", "'Data' of b.xlsx is hidden", DataColumn.read(file, "Cost", ReadOptions.NONE));
        assertRead("1 5", null, DataColumn.read(file, "Cost", Optional.of("data"), Optional.empty()));
    }

    @Test
    void aSecondTableUnderAnEmptyRowIsLeftOut() throws IOException, InvalidInputException {
        Books book = new Books("1 / 5 / Forecast:<c/> / Item:" + Books.text("Cost") + " / 9")
                .with("<row>" + Books.text("Forecast"), "<row r='5'>" + Books.text("Forecast"));
        assertRead("1 5", "Another starts on line 5, with 'Forecast'", read(book));
    }

    @Test
    void anEscapedEscapeIsItsOwnText() throws IOException, InvalidInputException {
        Path file = new Books("1").with("Item", "a_x005F_x0041_b_x0024_").write(folder);
        assertEquals(List.of("a_x0041_b$", "Cost"), DataTable.columns(file));
    }

    @Test
    void aChangedDigitFailsTheChecksum() throws IOException {
        Path file = new Books("12345").write(folder);
        String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
        Files.writeString(file, bytes.replace("12345", "12845"), StandardCharsets.ISO_8859_1);
        assertRefused("not a whole .xlsx", () -> DataColumn.read(file, "Cost", ReadOptions.NONE));
    }

    @Test
    void booleansAreCensoringFlags() throws IOException, InvalidInputException {
        Books book = new Books("10:<c t='b'><v>1</v></c> / 20:<c t='b'><v>0</v></c> / 35:<c/> / 40:1");
        CensoredColumn read = CensoredColumn.read(book.write(folder), "Item", "Cost", ReadOptions.NONE);
        assertArrayEquals(new boolean[] {true, false, false, true}, read.censored());
    }
}
