package org.tessera.experiment.internal.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the columns of a table parted by spaces lie.
 *
 * @param spans the characters that each column takes, if the columns are lined up and some cell is blank or has several
 *     words. Otherwise there are none, and each word is a cell
 */
record SpacedColumns(List<String> names, List<Span> spans) {
    private static final Pattern WORD = Pattern.compile("\"[^\"]*+\"(?!\\S)|\\S++");

    /** Positions in a line, from the start up to the end. */
    record Span(int start, int end) {
        String of(String line) {
            return line.substring(Math.min(start, line.length()), Math.min(end, line.length()))
                    .strip();
        }
    }

    /** Works the columns out from a header and lines of data. */
    static SpacedColumns of(String header, List<String> data) {
        List<String> names = words(header);
        if (data.stream().allMatch(line -> words(line).size() == names.size())) {
            return new SpacedColumns(names, List.of());
        }
        // R's write.table quotes the names, and gives none to its column of row names.
        if (header.startsWith("\"")
                && data.stream().allMatch(line -> words(line).size() == names.size() + 1)) {
            return new SpacedColumns(
                    Stream.concat(Stream.of(""), names.stream()).toList(), List.of());
        }
        return linedUp(header, data).orElse(new SpacedColumns(names, List.of()));
    }

    /** Columns are lined up where a gap runs through every line. */
    private static Optional<SpacedColumns> linedUp(String header, List<String> data) {
        List<String> all = Stream.concat(Stream.of(header), data.stream()).toList();
        if (all.stream().anyMatch(line -> line.contains("\t")) || all.stream().noneMatch(line -> line.contains("  "))) {
            return Optional.empty();
        }
        var taken = new BitSet();
        all.forEach(line -> WORD.matcher(line).results().forEach(word -> taken.set(word.start(), word.end())));
        var spans = new ArrayList<Span>();
        for (int start = taken.nextSetBit(0);
                start >= 0;
                start = taken.nextSetBit(spans.getLast().end())) {
            var span = new Span(start, taken.nextClearBit(start));
            // The words of a long name or label can have such a gap between them too.
            boolean continues = !spans.isEmpty()
                    && start == spans.getLast().end() + 1
                    && (span.of(header).isEmpty()
                            || !spans.getLast().of(header).isEmpty()
                                    && (isEmpty(span, data) || isEmpty(spans.getLast(), data)));
            spans.add(continues ? new Span(spans.removeLast().start(), span.end()) : span);
        }
        List<String> names =
                spans.stream().map(span -> unquoted(span.of(header))).toList();
        boolean sound = spans.size() > 1
                && names.stream().skip(1).noneMatch(String::isEmpty)
                && names.stream().noneMatch(name -> name.contains("  "))
                && spans.stream().noneMatch(span -> data.stream().anyMatch(line -> holdsSeveralNumbers(span.of(line))));
        return sound ? Optional.of(new SpacedColumns(names, List.copyOf(spans))) : Optional.empty();
    }

    private static boolean isEmpty(Span span, List<String> lines) {
        return lines.stream().allMatch(line -> span.of(line).isEmpty());
    }

    /** Two columns that run together must not be read as one number with its thousands set apart. */
    private static boolean holdsSeveralNumbers(String cell) {
        List<String> words = words(cell);
        return words.size() > 1 && words.stream().allMatch(word -> Cell.of(word).isNumber());
    }

    /** Returns a line's cells, or nothing if it does not fit the columns. */
    Optional<List<String>> cut(String line) {
        if (spans.isEmpty()) {
            return Optional.of(words(line)).filter(words -> words.size() == names.size());
        }
        var cells = new ArrayList<>(Collections.nCopies(spans.size(), ""));
        for (MatchResult word : WORD.matcher(line).results().toList()) {
            int[] touched = IntStream.range(0, spans.size())
                    .filter(j -> word.start() < spans.get(j).end()
                            && word.end() > spans.get(j).start())
                    .toArray();
            if (touched.length != 1) {
                return Optional.empty();
            }
            cells.set(touched[0], (cells.get(touched[0]) + " " + unquoted(word.group())).strip());
        }
        return cells.stream().anyMatch(SpacedColumns::holdsSeveralNumbers) ? Optional.empty() : Optional.of(cells);
    }

    /** Cuts a line at its spaces, but not inside quotes. */
    static List<String> words(String line) {
        return WORD.matcher(line).results().map(word -> unquoted(word.group())).toList();
    }

    private static String unquoted(String word) {
        return word.length() > 1 && word.startsWith("\"") && word.endsWith("\"")
                ? word.substring(1, word.length() - 1)
                : word;
    }

    /** NumPy and gnuplot write their header as a comment. */
    static String uncommented(String line) {
        return line.startsWith("#") ? " " + line.substring(1) : line;
    }
}
