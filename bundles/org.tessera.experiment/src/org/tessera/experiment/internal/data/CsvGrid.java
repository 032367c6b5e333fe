package org.tessera.experiment.internal.data;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.problem.Problem;

/** A text cut at one delimiter. */
record CsvGrid(Path file, String text, String delimiter) implements Grid {
    static final String DELIMITERS = "\t;|,";

    /** For a file of one column, where a comma is part of a number. */
    static final String NO_DELIMITER = "\u001F";

    static List<Grid> all(Path file, String text) {
        String clean = text.replaceFirst("^\uFEFF+", "").replaceFirst("\u001A\\s*\\z", "");
        return Stream.of((NO_DELIMITER + DELIMITERS).split(""))
                .<Grid>map(delimiter -> new CsvGrid(file, clean, delimiter))
                .toList();
    }

    @Override
    public Optional<String> mismatch(Line line, Line header) {
        int width = header.cells().size();
        return line.cells().size() > width
                        && !line.isComment()
                        && line.cells().stream().skip(width).anyMatch(cell -> !cell.isBlank())
                ? Optional.of("put quotes around a cell that holds the delimiter, as in \"1,234.5\"")
                : Optional.empty();
    }

    @Override
    public void read(Predicate<Line> reader) throws InvalidInputException {
        int line = 1;
        try (CSVParser parser = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get()
                .parse(new StringReader(text))) {
            for (CSVRecord row : parser) {
                if (!reader.test(Line.of(line, row.stream()))) {
                    return;
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InvalidInputException(new Problem(
                    file.toString(),
                    line,
                    1,
                    1,
                    "a quote that opens here is never closed; close it, or double a quote that is part of the text"));
        }
    }
}
