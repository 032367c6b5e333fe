package org.tessera.experiment.internal.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tessera.experiment.internal.data.DataFiles.assertRead;
import static org.tessera.experiment.internal.data.DataFiles.assertRefused;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tessera.experiment.Experiments;
import org.tessera.experiment.Overrides;
import org.tessera.experiment.problem.InvalidInputException;

/** What agencies, reports and programs put around and between the numbers of a text file. */
class TextLayoutTest {
    @TempDir
    Path folder;

    private DataColumn read(String lines) throws IOException, InvalidInputException {
        return DataColumn.read(DataFiles.text(folder, lines), "Cost", ReadOptions.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "two-tables.csv, Fund, Fund Cash, 48, 1.045625, Another starts on line 53",
        "format-line.txt, peak, site date peak, 10, 7536, (a note): line 4",
        "ellipsis.csv, Price, Month Price, 8, 65.85, Skipped 6 cells"
    })
    void downloadsAreRead(String name, String column, String columns, int count, double mean, String warning)
            throws IOException, InvalidInputException {
        Path file = DataFiles.copy(folder, name);
        DataColumn data = DataColumn.read(file, column, ReadOptions.NONE);
        assertEquals(count, data.values().length);
        assertEquals(mean, Arrays.stream(data.values()).average().orElseThrow(), 1e-12);
        assertTrue(data.warnings().getFirst().contains(warning), "" + data.warnings());
        assertEquals(columns, String.join(" ", DataTable.columns(file)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Item,Cost / a,1 / b,5 /  / Last year / Item,Cost / c,9",
                "Item,Cost / a,1 / b,5 / , / Last year, / , / Item,Cost / c,9",
                "Sales 2020, / Item,Cost / a,1 / b,5 / Sales 2021, / Item,Cost / c,9",
                "Item,Cost / a,1 / b,5 /  / 2021 / Item,Cost / c,9",
                "Month,Cost / 1,1 / 2,5 / Year,Cost / 2020,9",
                "Cost / 1 / 5 /  / Last year / Cost / 9",
                "Item,Cost / a,1 / b,5 /  / By site / Site,Staff,Cost,Note / c,3,9,x / d,3,#REF!,y",
                "Item,Cost / a,1 / Item,Cost / b,5 /  / Last year / Item,Cost / c,9 / Last year / Item,Cost / d,4",
                "Item Cost / a 1 / b 5 /  / Last year / Item Cost / c 9"
            })
    void aSecondTableIsLeftOutAloud(String lines) throws IOException, InvalidInputException {
        assertRead("1 5", "Only the first table", read(lines));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Item,Cost / a,1 /  / Item,Cost / b,5",
                "Ledger / Item,Cost / a,1 /  / \fLedger / Item,Cost / b,5",
                "Ledger,Page 1 / Item,Cost / a,1 /  / Ledger,Page 2 / Item,Cost / b,5",
                "Run at 9:59 / Item,Cost / a,1 /  / Run at 10:00 / Item,Cost / b,5",
                "Item,Cost / a,1 /  / Table 3 (continued) / Item,Cost / b,5",
                "Item,Cost / a,1 /  / - 2 - / Item,Cost / b,5",
                "Item,Cost / a,1 /  / Confidential / Item,Cost / b,5 /  / Confidential",
                "Ledger / Item,Cost / a,1 / no quote, / Item,Cost / b,5",
                "Item,Cost / 5s,8n / a,1 / # next file / Item,Cost / 5s,8n / b,5"
            })
    void aPageBreakDoesNotEndTheTable(String lines) throws IOException, InvalidInputException {
        assertRead("1 5", "the header again", read(lines));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Year,Cost / YR,CST_TOT / (year),(EUR) / 2020,1 / 2021,5",
                "Year,Cost /  / ,1000 t / 2020,1 / 2021,5",
                "Year,Cost / ----,---- / a,1/s / 2020,1 / 2021,5",
                "Year,Cost / 2020,1 / # checked on,,3 / 2021,5 / # Values,,2",
                "Year,Cost / 2020,1 / 2021,5 / Total,#DIV/0!",
                "Year,Cost / 2020,1 / 2021,5 / ,Best in its class"
            })
    void codesUnitsAndNotesAreSkippedAloud(String lines) throws IOException, InvalidInputException {
        assertRead("1 5", "Skipped", read(lines));
    }

    @ParameterizedTest
    @ValueSource(strings = {"…", "...", "..", "***", ":", ": c", "---", "<NA>", "#N/A", "#NV"})
    void aUsualMarkIsMissingAnywhere(String mark) throws IOException, InvalidInputException {
        assertRead("1 5", "missing): lines 2, 4, 6", read("n,Cost / 1,? / 2,1 / 3,? / 4,5 / 5,?".replace("?", mark)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "n.d. ! a;N.D. / b;1 / c;n.d. / d;5 ! 1 5",
                "-999 | x ! a;-999 / b;1,5 / c;-999,00 / d;X / e;5 ! 1.5 5",
                "-99.9 ! a;-99.9 / b;1,5 / c;-99,90 / e;5 ! 1.5 5",
                "-1 ! a;5% / b;-1.0 / c;7% ! 0.05 0.07",
                "9999 ! a;1.234 / b;9999 / c;0.5 ! 1.234 0.5",
                "Err:502 ! a;1 / b;5 / c;Err:502 ! 1 5"
            })
    void theUserNamesAnyOtherMark(String marks, String rows, String values) throws IOException, InvalidInputException {
        Path file = DataFiles.text(folder, "Item;Cost / " + rows);
        var options = new ReadOptions(Optional.empty(), Optional.empty(), marks);
        assertRead(values, "marked as missing", DataColumn.read(file, "Cost", options));
    }

    @ParameterizedTest
    @ValueSource(strings = {"missing=-999", "missing='x|-999'"})
    void empiricalTakesTheMarks(String argument) throws IOException, InvalidInputException {
        DataFiles.text(folder, "Cost / 1 / -999 / 5");
        String text = "[inputs]\nx = \"empirical('d.txt', 'Cost', " + argument + ")\"\n[outputs]\ny = 'x'";
        var model = Experiments.READER
                .read(folder.resolve("e.tessera"), text, Overrides.NONE)
                .model();
        assertEquals(3, model.inputs().getFirst().distribution().mean());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#DIV/0!",
                "#NAME?",
                "#SPILL!",
                "#GETTING_DATA",
                "#WERT!",
                "#¡VALOR!",
                "#ДЕЛ/0!",
                "Err:502",
                "#######",
                "ERROR",
                "=B2*3"
            })
    void aFailedCalculationIsAnErrorAnywhere(String cell) {
        assertRefused("d.txt:2:2: '" + cell, () -> read("Item,Cost / a," + cell + " / b,1 / c,5"));
        assertRefused("d.txt:3:2: '" + cell, () -> read("Item,Cost / a,1 / b," + cell + " / c,5"));
        assertRefused("d.txt:4:2: '" + cell, () -> read("Item,Cost / a,1 / b,5 / c," + cell));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Item,Cost / ,EUR / a,1.2M / b,5 | '1.2M'",
                "Item,Cost / a,8s / b,5 | '8s'",
                "Item,Cost / a,about 12 / b,7 | 'about 12'",
                "Item,Cost / a,7 / b,ca. 12 | 'ca. 12'",
                "Item,Cost / a,<5 / b,7 | '<5'",
                "Item,Cost / a,1 / b,n.d. / c,7 | missing='n.d.'",
                "Item,Cost / a,12 / b,FALSE / c,7 | 'FALSE'",
                "Year Cost Staff / 2020 1 7 / 2021 5 / 2022 3 8 | d.txt:3:3: this line has 2 cells and the header 3",
                "Site Cost / Rome 1 / Milan 2 / New York 5 | this line has 3 cells",
                "Item\tUnit Cost / big pump\t1 / old fan\t5 | its columns are Item, Unit Cost",
                "A note on the data / Year Price / 2020 1 / 2021 5 | its columns are Year, Price"
            })
    void whatIsInDoubtIsRefused(String lines, String words) {
        assertRefused(words, () -> read(lines));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Year Cost / 2020 1.5 / 2021 5 | Year,Cost | ",
                "Staff\u00A0\u00A0Cost / 1\u00A0200\u00A0\u00A01.5 / 7\u00A0\u00A05 | Staff,Cost | ",
                "Jahr Cost / 2020 1,5 / 2021 5 | Jahr,Cost | ",
                "Cost of 3 pumps, as found in 2022 / See the notes /  / Year  Cost / 2020   1.5 / 2021     5 "
                        + "| Year,Cost | ",
                "Cost / Year \t Cost / 2020 1.5 / 2021\t5 | Year,Cost | ",
                "# Year Cost / 2.02e+03 1.5e+00 / 2.021e+03 5.0e+00 | Year,Cost | ",
                "\"Site\" \"Cost\" / \"1\" \"New York\" 1.5 / \"2\" \"Rome\" 5 | Site,Cost | ",
                "`   Site  Cost / 0  Oslo   1.5 / 1  Rome   5.0` | Site,Cost | ",
                "Site      Staff no  Cost / New York         3   1.5 / Rome                   5 "
                        + "| Site,Staff no,Cost | ",
                "Year  Cost  Staff / 2020   1.5      3 / 2021            4 / 2022     5 | Year,Cost,Staff | line 3",
                "Year Cost / ---- ---- / (yr) (EUR) / 2020 1.5 / 2021 5 | Year,Cost | line 3",
                "Year Day Cost / 2020 3 1.5 / 2021 4 5 /  / Compiled in 2022 | Year,Day,Cost | lines 4, 5",
                "Year Day Cost / 2020 3 1.5 / 2021 4 5 / Total 6.5 / Source: our survey of 2022 "
                        + "| Year,Day,Cost | lines 4, 5"
            })
    void columnsMayBePartedBySpaces(String lines, String columns, String warning)
            throws IOException, InvalidInputException {
        assertRead("1.5 5", warning, read(lines));
        assertEquals(columns, String.join(",", DataTable.columns(folder.resolve("d.txt"))));
    }

    @Test
    void aSpaceInOneColumnStillSetsThousandsApart() throws IOException, InvalidInputException {
        Path file = DataFiles.text(folder, "Unit cost / 1 234 / 2 500");
        assertEquals("Unit cost", String.join(",", DataTable.columns(file)));
        assertRead("1234 2500", null, DataColumn.read(file, "Unit cost", ReadOptions.NONE));
    }

    @Test
    void booleansAreOnesAndZeros() throws IOException, InvalidInputException {
        assertRead("1 0 0 1", null, read("Item,Cost / a,TRUE / b,False / c,0 / d,WAHR"));
    }
}
