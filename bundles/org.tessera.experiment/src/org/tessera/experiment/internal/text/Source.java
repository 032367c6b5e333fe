package org.tessera.experiment.internal.text;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tessera.experiment.problem.Problem;

/** A named text that collects the problems found in it. */
public final class Source {
    private final String name;
    private final String text;
    private final int[] lineStarts;
    private final Set<Problem> problems = new LinkedHashSet<>();
    private String context = "";

    /** Drops a byte-order mark, and takes a lone carriage return as the end of a line. */
    public Source(String name, String text) {
        this.name = name;
        String clean = text.replaceFirst("^\uFEFF+", "").replaceAll("\r(?!\n)", "\n");
        this.text = clean;
        lineStarts = IntStream.rangeClosed(0, clean.length())
                .filter(i -> i == 0 || clean.charAt(i - 1) == '\n')
                .toArray();
    }

    public String text() {
        return text;
    }

    /** Returns the number of lines, without an empty one at the end. */
    public int lines() {
        return lineStarts.length - (text.endsWith("\n") ? 1 : 0);
    }

    /** Returns a line, from 1, without its ending. */
    public String line(int line) {
        return text.substring(lineStarts[line - 1], line < lineStarts.length ? lineStarts[line] : text.length())
                .stripTrailing();
    }

    /** Returns the offset of a line and a column in code points, both from 1. */
    public int offset(int line, int column) {
        int start = lineStarts[line - 1];
        int end = Math.min(text.length(), start + 2 * column);
        return text.offsetByCodePoints(start, Math.min(column - 1, text.codePointCount(start, end)));
    }

    /** Notes a problem with the text between two offsets. */
    public void report(int start, int end, String message) {
        if (!problems.contains(problem(start, end, message))) {
            problems.add(problem(start, end, context + message));
        }
    }

    /** Does some work, and puts a few words before each problem that it finds and that is not known already. */
    public <T> T within(String words, Supplier<T> work) {
        context = words;
        try {
            return work.get();
        } finally {
            context = "";
        }
    }

    /** Returns a problem with the text between two offsets, without noting it. */
    public Problem problem(int start, int end, String message) {
        int found = Arrays.binarySearch(lineStarts, start);
        int line = found >= 0 ? found : -found - 2;
        int column = text.codePointCount(lineStarts[line], start) + 1;
        return new Problem(name, line + 1, column, Math.max(1, end - start), message);
    }

    /** Returns the whole text as a snippet. */
    public Snippet whole() {
        return new Snippet(this, text, IntUnaryOperator.identity());
    }

    /** Returns the problems noted so far, in the order of the text. */
    public List<Problem> problems() {
        return problems.stream()
                .sorted(Comparator.comparingInt(Problem::line).thenComparingInt(Problem::column))
                .toList();
    }
}
