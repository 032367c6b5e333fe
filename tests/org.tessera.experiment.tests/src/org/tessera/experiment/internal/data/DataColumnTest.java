package org.tessera.experiment.internal.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tessera.core.result.OutputResult;
import org.tessera.core.run.Monitor;
import org.tessera.experiment.Experiment;
import org.tessera.experiment.Experiments;
import org.tessera.experiment.Overrides;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.result.ExperimentResult;

class DataColumnTest {
    private static final double[] CLEAN = {1234.5, 0.25, 1000.75, -7};

    @TempDir
    Path folder;

    /** Takes / for the end of a line. */
    private DataColumn read(String text, String charset) throws IOException, InvalidInputException {
        return DataColumn.read(
                Files.writeString(folder.resolve("d.csv"), text.replace(" / ", "\r\n"), Charset.forName(charset)),
                "Cost",
                Optional.empty(),
                Optional.empty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Year,Cost / 1,1234.5 / 2,0.25 / 3,1000.75 / 4,-7",
                "Jahr;cost / 1;1.234,5 / 2;0,25 / 3;1.000,75 / 4;-7",
                "COST / 1234,5 / 0,25 / 1000,75 / -7",
                "Cost / 1,234.5 / .25 / 1,000.75 / -7.0",
                "Cost\tYear / 1 234,50 €\t1 / 0,25 €\t2 / 1\u00A0000,75 €\t3 / -7,00 €\t4",
                "a,\" Cost \" / x,\"$1,234.50\" / x,$0.25 / x,\"$1,000.75\" / x,($7.00)",
                "sep=; / Cost /  / Größe;Cost; / a;1'234.5; / b;2.5e-1; / c;CHF 1'000.75; / d;7-;",
                "Costs, by year / Year|Cost / 1|1234.5 / 2|0.25 / 3|1000.75 / 4|-7 /  / ",
                "Cost,Note / 1234.5,\"a, \"\"b\"\"\nc\" / 0.25, / 1000.75 / -7,5\" pipe"
            })
    void eachWayOfSavingGivesTheCleanNumbers(String text) throws IOException, InvalidInputException {
        for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
            DataColumn column = read((charset.equals("UTF-8") ? "\uFEFF" : "") + text, charset);
            assertArrayEquals(CLEAN, column.values(), charset);
            assertEquals(List.of(), column.warnings());
        }
    }

    @Test
    void theEncodingIsToldByTheWholeFile() throws IOException, InvalidInputException {
        for (String charset : List.of("UTF-8", "windows-1252")) {
            assertEquals(
                    7, read("Cost" + " / 1".repeat(20_000) + " / 7 €", charset).values()[20_000], charset);
        }
    }

    @Test
    void whatIsSkippedIsCountedAloud() throws IOException, InvalidInputException {
        DataColumn column = read(
                "Year,Cost / ,(EUR) / 1,1234.5 / 2, /  / 3,0.25 / 4,N/A / Year,Cost / 5,1000.75 / 6,-7 / Total,2228.5",
                "UTF-8");
        assertArrayEquals(CLEAN, column.values());
        assertEquals(6, column.skipped());
        assertEquals(
                List.of(
                        "Skipped 1 cell of Cost in d.csv (a note): line 2.",
                        "Skipped 1 cell of Cost in d.csv (a total): line 11.",
                        "Skipped 3 cells of Cost in d.csv (blank or marked as missing): lines 4, 5, 7.",
                        "Skipped 1 cell of Cost in d.csv (the header again): line 8."),
                column.warnings());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a;Cost / 0,5;1.234 / 1;950 | 1234",
                "a;Cost / 0.5;1.234 / 1;950 | 1.234",
                "a,Cost / 1,1.234 / 1,9.501 | 1.234",
                "Cost / $- / $5.50 | 0",
                ",Type,Cost / 1,Fee,10 / 2,Cost,30 | 10",
                "Cost, by year / Year,Cost / 2020,5 | 5",
                "Item,Cost / # 7 pump,900 | 900",
                "Cost / 1.234 / 5.678 | 1.234",
                "Cost / 1,234 / 1,234,567 | 1234",
                "Cost / 7% / 0,5 % | 0.07",
                "Cost / 12,34,567.5 | 1234567.5"
            })
    void theRestOfTheFileSettlesADoubtfulNumber(String text, double first) throws IOException, InvalidInputException {
        assertEquals(first, read(text, "UTF-8").values()[0]);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a;Cost / 1;1.234 / 2;950 | d.csv:2:2: '1.234' could be 1.234 or 1234",
                "Cost / 1,234 / 2,500 | d.csv:2:1: '1,234' could be 1234 or 1.234",
                "a,Cost / 1,2,5 | d.csv:2:3: this line has 3 cells",
                "a;Cost / 1;1.5 / 2;2,5 | d.csv:3:2: '2,5' is no number where",
                "a,Cost / 1,5 / 2,about 7 / 3,8 | d.csv:3:2: 'about 7' in the column",
                "a,Cost / x,950 / y,1.200 | could be",
                "Date;Cost / 01.02;1.200 / 02.02;950 | could be",
                "Cost,Year / 10,2020 / Year,Cost,Note / 2023,40, | d.csv:3:",
                "Cost,Year / 10,2020 / Year,Cost / 2023,40 | another header",
                "Cost / 10 / 1.2M | not a number",
                "a,Cost / 1,inf / 2,5 | not a number",
                "Cost / $5 / €6 | different units",
                "Cost / 5% / 6 | different units",
                "a,Costs / 1,2 | its columns are a, Costs",
                "cost,COST / 1,2 | two columns",
                "1,2 / 3,4 | names above the data",
                "a,Cost / 1,\"2 / 3,4 | d.csv:2:1: a quote that opens here",
                "a,Cost / 1, | has no numbers",
                "Cost / 1 / 1e999 / 2 | not a number",
                "Cost / 1 / 01.02.2024 / 2 | not a number"
            })
    void whatIsInDoubtIsRefusedByItsCause(String text, String words) {
        String message = assertThrows(InvalidInputException.class, () -> read(text, "UTF-8"))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,10 / b,20 / c,60 / Total cost,90 / Average,30 | 3 | a total",
                "a,10 / b,20 / Subtotal,30 / c,60 / Subtotal,60 / Total,90 | 3 | a total",
                "a,10 / b,20 / c,60 / ,90 | 3 | a total",
                "Partial,10 / Partial,20 / Total,900 | 3 | not their sum"
            })
    void aTotalIsKnownByItsValue(String rows, int count, String words) throws IOException, InvalidInputException {
        DataColumn column = read("Item,Cost / " + rows, "UTF-8");
        assertEquals(count, column.values().length);
        assertTrue(column.warnings().getFirst().contains(words), "" + column.warnings());
    }

    @Test
    void aWorkbookIsSearchedForTheColumn() throws IOException, InvalidInputException {
        Path book = folder.resolve("costs.xlsx");
        try (InputStream in = getClass().getResourceAsStream("costs.xlsx")) {
            Files.copy(in, book);
        }
        DataColumn column = DataColumn.read(book, "cost", Optional.empty(), Optional.empty());
        assertArrayEquals(CLEAN, column.values());
        assertEquals(2, column.skipped());
        assertEquals(List.of("Year", "COST"), DataTable.columns(book));
        assertTrue(assertThrows(
                        InvalidInputException.class,
                        () -> DataColumn.read(book, "Year", Optional.empty(), Optional.empty()))
                .getMessage()
                .contains("say which with sheet"));
        assertArrayEquals(
                new double[] {2020},
                DataColumn.read(book, "Year", Optional.of("notes"), Optional.empty())
                        .values());
        Files.write(book, Arrays.copyOf(Files.readAllBytes(book), 900));
        assertTrue(assertThrows(InvalidInputException.class, () -> DataTable.columns(book))
                .getMessage()
                .contains("not a whole .xlsx"));
    }

    @Test
    void empiricalDrawsTheValuesOfAFileBesideTheExperiment() throws IOException, InvalidInputException {
        Files.writeString(folder.resolve("my costs.csv"), "Cost\n1\n\n2\n2\n7\n");
        String text = "[inputs]\nx = 'empirical(file=\"my costs.csv\", "
                + "column=\"cost\")'\nz = \"empirical('my costs.csv', 'Cost', smooth=true)\"\n"
                + "[outputs]\nx = 'x'\nz = 'z'";
        ExperimentResult result = Experiments.READER
                .read(folder.resolve("e.tessera"), text, Overrides.NONE)
                .run(1, Monitor.none());
        List<OutputResult> outputs = result.results().getFirst().outputs();
        assertEquals(3, outputs.getFirst().mean().estimate());
        assertEquals(
                (1.5 + 2 + 4.5) / 3,
                outputs.getLast().mean().estimate(),
                4 * outputs.getLast().mean().replicateSd() / Math.sqrt(32));
        assertTrue(result.warnings().getFirst().contains("Skipped 1 cell"));
        assertEquals(Set.of("my costs.csv"), result.files().keySet());
    }

    @Test
    void aScenarioWarnsOfTheFilesThatItKeeps() throws IOException, InvalidInputException {
        Files.writeString(folder.resolve("d.csv"), "cost\n1\nN/A\n3\n");
        String text = """
                [inputs]
                x = "empirical('d.csv', 'cost')"
                z = "empirical('d.csv', 'cost')"
                [outputs]
                y = "x + z"
                [scenarios]
                one = { x = 1 }
                both = { x = 1, z = 1 }
                """;
        Experiment read = Experiments.READER.read(folder.resolve("e.tessera"), text, Overrides.NONE);
        List<String> warnings = read.model().warnings();
        assertEquals(1, warnings.size());
        assertEquals(
                List.of(warnings, List.of()),
                read.scenarios().stream().map(each -> each.model().warnings()).toList());
    }

    @Test
    void anInputMayHaveItsColumnsName() throws IOException, InvalidInputException {
        Files.writeString(folder.resolve("d.csv"), "cost\n1\n3\n");
        String text = "[inputs]\ncost = \"empirical('d.csv', column=cost)\"\n[outputs]\ncost = 'cost'";
        Experiment read = Experiments.READER.read(folder.resolve("e.tessera"), text, Overrides.NONE);
        assertEquals(2, read.model().inputs().getFirst().distribution().mean());
    }
}
