package org.tessera.experiment.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.tessera.experiment.internal.text.TextFiles;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.problem.Problem;

/** One way to read a file as rows of cells: a CSV with some delimiter, or a sheet of a workbook. */
interface Grid {
    /** Starts a cell that a workbook holds as a number, so that no convention applies to it. */
    String EXACT = "\u0001";

    /** Returns a file's own text, in which nothing can pass for that mark. */
    static String unmarked(String text) {
        return text.replace(EXACT, "\uFFFD");
    }

    /** Cells as they are written, on a line from 1. */
    record Line(int number, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        /** Tells whether no cell is a number. */
        boolean isText() {
            return cells.stream().noneMatch(cell -> Numeral.of(cell).isNumber());
        }

        long filled() {
            return cells.stream().filter(cell -> !cell.isBlank()).count();
        }
    }

    /** Passes the lines in order for as long as the reader returns true. */
    void read(Predicate<Line> reader) throws InvalidInputException;

    /** Returns the delimiter, or a sheet's name. */
    String name();

    /** Returns the ways in which a file might be read. */
    static List<Grid> of(Path file, Optional<String> sheet, Load load) throws InvalidInputException {
        byte[] start = TextFiles.bytes(file, CsvGrid.MOST_MEGABYTES);
        if (start.length >= 4 && start[0] == 'P' && start[1] == 'K' && start[2] == 3) {
            return SheetGrid.all(file, start, sheet);
        }
        if (start.length >= 2 && (start[0] & 0xFF) == 0xD0 && (start[1] & 0xFF) == 0xCF) {
            throw new InvalidInputException(Problem.with(
                    file.toString(),
                    "this is an old or a password-protected workbook; save it as .xlsx with no password, or as CSV"));
        }
        if (sheet.isPresent()) {
            throw new InvalidInputException(
                    Problem.with(file.toString(), "this is not a workbook, so it has no sheets; leave out sheet"));
        }
        load.check(file, Extent.ofCsv(start), Runtime.getRuntime().maxMemory());
        return CsvGrid.all(file, TextFiles.decode(file, start));
    }
}
