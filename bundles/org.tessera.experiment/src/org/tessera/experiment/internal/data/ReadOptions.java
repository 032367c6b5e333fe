package org.tessera.experiment.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What a user may say about a data file, where the file itself leaves it open.
 *
 * @param sheet the sheet of a workbook
 * @param decimal the decimal mark, a point or a comma
 * @param missing the marks of a missing value beside the usual ones, parted by {@code |}, as the user typed them for
 *     {@code missing} or {@code --missing}: for instance {@code -999|n.d.}. Empty for none
 */
public record ReadOptions(Optional<String> sheet, Optional<Character> decimal, String missing) {
    /** Leaves everything to the file. */
    public static final ReadOptions NONE = new ReadOptions(Optional.empty(), Optional.empty(), "");

    List<String> missingMarks() {
        return Arrays.stream(missing.split("\\|"))
                .map(String::strip)
                .filter(mark -> !mark.isEmpty())
                .toList();
    }
}
