package org.tessera.experiment.internal.data;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumeralTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "007 | 7 | 7",
                "-12.5 | -12.5 | NaN",
                "12,5 | NaN | 12.5",
                "12.345 | 12.345 | 12345",
                "-12,345 | -12345 | -12.345",
                "0.345 | 0.345 | NaN",
                "1234,567 | NaN | 1234.567",
                "1.250e+2 | 125 | 125000",
                "1e | NaN | NaN",
                "1d | NaN | NaN"
            })
    void aCellHasAValueInEachConvention(String cell, double point, double comma) {
        assertEquals(new Numeral(point, comma, ""), Numeral.of(cell));
    }

    /** A space sends a cell past the shortcut for plain numbers. These are all texts of up to six such characters. */
    @Test
    void theShortcutChangesNothing() {
        assertSameWithASpace("");
    }

    private static void assertSameWithASpace(String cell) {
        assertEquals(Numeral.of(" " + cell), Numeral.of(cell), cell);
        if (cell.length() < 6) {
            "07.,-e".chars().forEach(next -> assertSameWithASpace(cell + (char) next));
        }
    }
}
