package org.tessera.presentation.internal.table;

import java.util.List;
import java.util.stream.Collectors;
import org.tessera.core.call.Numerals;

/** Writes rows for a spreadsheet. */
public final class DelimitedText {
    private DelimitedText() {}

    /** Numbers keep every digit. Text is quoted where it must be, and never starts like a formula. */
    public static String join(List<List<Object>> rows, char separator, char decimalPoint) {
        var text = new StringBuilder();
        for (List<Object> row : rows) {
            text.append(row.stream()
                            .map(cell -> cell(cell, separator, decimalPoint))
                            .collect(Collectors.joining(String.valueOf(separator))))
                    .append("\r\n");
        }
        return text.toString();
    }

    private static String cell(Object cell, char separator, char decimalPoint) {
        if (cell instanceof Number number) {
            return Double.isNaN(number.doubleValue())
                    ? ""
                    : Numerals.plain(number.doubleValue()).replace('.', decimalPoint);
        }
        String text = cell.toString().matches("(?s)\\s*[=+@-].*") ? "'" + cell : cell.toString();
        boolean quoted = text.chars().anyMatch(c -> c == separator || c == '"' || c < ' ');
        return quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
