package org.tessera.experiment.internal.data;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A text whose columns are parted by spaces. Spaces also part words, so the cutting depends on which line is the
 * header, and a line of prose is left whole.
 *
 * @param headerLine the header's line, from 1
 * @param sample the first line of data, whose numeric columns tell later data from prose
 */
record SpacedGrid(Path file, String text, int headerLine, SpacedColumns columns, Line sample) implements Grid {
    /** So many lines under a header decide where its columns lie. */
    private static final int MOST_MEASURED = 1000;

    /** A no-break space, with which web pages pad their columns, unless it sets a number's thousands apart. */
    private static final Pattern PADDING = Pattern.compile("\\u00A0(?!(?<=\\d.)\\d{3}(?!\\d))");

    /** Finds the table under the first line that has this column, or else that looks like a header. */
    static Optional<SpacedGrid> find(Path file, String written, Optional<String> column) {
        String text = PADDING.matcher(written).replaceAll(" ");
        List<String> lines =
                text.lines().limit(Header.MOST_LINES + MOST_MEASURED).toList();
        List<Line> words = IntStream.range(0, lines.size())
                .mapToObj(i -> Line.of(i + 1, SpacedColumns.words(SpacedColumns.uncommented(lines.get(i))).stream()))
                .toList();
        for (int data = 1; data < Math.min(lines.size(), Header.MOST_LINES + 1); data++) {
            if (!isData(lines.get(data), words.get(data))) {
                continue;
            }
            int end = data;
            while (end < lines.size() && !lines.get(end).isBlank()) {
                end++;
            }
            List<String> block = IntStream.range(data, end)
                    .filter(i -> isData(lines.get(i), words.get(i)))
                    .mapToObj(lines::get)
                    .toList();
            // Upward, to the previous line with a number, which may be a header with years for names.
            for (int i = data - 1; i >= 0; i--) {
                if (column.isPresent()
                        ? mentions(words.get(i), column.get())
                        : words.get(i).couldBeHeader()) {
                    Optional<SpacedGrid> grid = under(file, text, i + 1, lines.get(i), block)
                            .filter(found -> column.map(found.header()::names).orElse(true));
                    if (grid.isPresent()) {
                        return grid;
                    }
                }
                if (isData(lines.get(i), words.get(i))) {
                    break;
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isData(String line, Line words) {
        return !line.startsWith("# ") && words.hasValue();
    }

    private static boolean mentions(Line words, String column) {
        return SpacedColumns.words(column).stream().allMatch(words::names) || words.names(column);
    }

    private static Optional<SpacedGrid> under(Path file, String text, int number, String header, List<String> block) {
        SpacedColumns columns = SpacedColumns.of(SpacedColumns.uncommented(header), block);
        return columns.cut(block.getFirst())
                .map(cells -> new SpacedGrid(file, text, number, columns, Line.of(0, cells.stream())));
    }

    Line header() {
        return Line.of(headerLine, columns.names().stream());
    }

    @Override
    public Optional<String> mismatch(Line line, Line header) {
        return line.cells().size() != header.cells().size() && line.hasValue() && !line.isComment()
                ? Optional.of("write NA for a missing value, and put quotes around a text that has a space")
                : Optional.empty();
    }

    @Override
    public void read(Predicate<Line> reader) {
        Iterator<String> lines = text.lines().iterator();
        boolean afterBlank = false;
        for (int number = 1; lines.hasNext(); number++) {
            String written = lines.next();
            Line line = number == headerLine ? header() : line(number, written, afterBlank);
            if (!reader.test(line)) {
                return;
            }
            afterBlank = written.isBlank() || afterBlank && line.cells().size() == 1;
        }
    }

    private Line line(int number, String written, boolean afterBlank) {
        if (number < headerLine || written.isBlank() || written.startsWith("# ")) {
            return Line.of(number, Stream.of(written.strip()));
        }
        Optional<Line> cut = columns.cut(written).map(cells -> Line.of(number, cells.stream()));
        if (cut.isPresent() && (!cut.get().hasValue() || hasNumbersLikeSample(cut.get()))) {
            return cut.get();
        }
        Line words = Line.of(number, SpacedColumns.words(written).stream());
        long values = words.cells().stream().filter(Cell::isValue).count();
        boolean prose = values == 0
                || (afterBlank || words.cell(0).text().endsWith(":"))
                        && !words.cell(0).isValue()
                        && 2 * values < words.filled();
        // A total leaves the other columns blank, so its numbers cannot be placed.
        return prose || cut.isEmpty() && words.isLabelledTotal()
                ? Line.of(number, Stream.of(written.strip()))
                : cut.orElse(words);
    }

    private boolean hasNumbersLikeSample(Line line) {
        return IntStream.range(0, sample.cells().size())
                .allMatch(j -> line.cell(j).isValue()
                        || line.cell(j).isMissing()
                        || !sample.cell(j).isValue());
    }
}
