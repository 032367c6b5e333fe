package org.tessera.experiment.internal.data;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import org.tessera.experiment.problem.InvalidInputException;

/** One way to read a file as lines of cells: a text cut at some delimiter or at spaces, or a sheet of a workbook. */
interface Grid {
    Path file();

    /** Passes the lines in order for as long as the reader returns true. */
    void read(Predicate<Line> reader) throws InvalidInputException;

    /** Returns the remedy for a line whose cells cannot be matched with the header's, or nothing if they can. */
    Optional<String> mismatch(Line line, Line header);
}
