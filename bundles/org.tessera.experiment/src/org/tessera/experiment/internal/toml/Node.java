package org.tessera.experiment.internal.toml;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.tessera.core.call.Numerals;
import org.tessera.experiment.internal.diagnostic.Diagnostic;
import org.tessera.experiment.internal.diagnostic.ProblemType;
import org.tessera.experiment.internal.text.Snippet;
import org.tessera.experiment.internal.text.Source;
import org.tessera.experiment.internal.text.Spelling;
import org.tessera.experiment.problem.Problem;
import org.tomlj.TomlArray;
import org.tomlj.TomlKeyValue;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import org.tomlj.TomlValue;

/** A TOML value with its key and its place. An accessor that finds another type reports that and returns nothing. */
public final class Node {
    /** The text of a {@link #snippet}, which no formula can have. */
    public static final String PLACEHOLDER = "?";

    private final Document document;
    private final String key;
    private final int keyStart;
    private final int start;
    private final boolean placed;
    private final Object value;

    Node(Document document, String key, int keyStart, int start, boolean placed, Object value) {
        this.placed = placed;
        this.document = document;
        this.key = key;
        this.keyStart = keyStart;
        this.start = start;
        this.value = value;
    }

    /** Returns the key, or for an element of a list, the list's. */
    public String key() {
        return key;
    }

    /** Returns a String, Long, Double or Boolean; for a list, a table or a date, the parser's own object. */
    public Object value() {
        return value;
    }

    public int keyStart() {
        return keyStart;
    }

    /** Returns where the value starts; for a table, its header or its brace. */
    public int start() {
        return start;
    }

    /** Returns the line on which the value starts, from 1. */
    public int line() {
        return document.source().lineAt(start);
    }

    /** Tells whether the value is written somewhere, unlike the table a in [a.b]. */
    public boolean hasPlace() {
        return placed;
    }

    public boolean isList() {
        return value instanceof TomlArray;
    }

    /** Returns one entry of a table. */
    public Optional<Node> entry(String name) {
        if (value instanceof TomlTable table && table.contains(List.of(name))) {
            TomlKeyValue entry = table.entry(List.of(name));
            int at = document.offset(entry.position());
            return Optional.of(child(name, at, at, entry.value()));
        }
        return Optional.empty();
    }

    public boolean isTable() {
        return value instanceof TomlTable;
    }

    /** Notes a problem with the value. */
    public void report(Diagnostic diagnostic) {
        document.source().report(start, end(), diagnostic);
    }

    /** Returns a problem with the value, without noting it. */
    public Problem problem(Diagnostic diagnostic) {
        return document.source().problem(start, end(), diagnostic);
    }

    private int end() {
        return start
                + (value instanceof String text
                        ? text.length() + 2
                        : value instanceof Number ? value.toString().length() : 1);
    }

    /** Returns a snippet of one character that stands for the whole value. */
    public Snippet snippet() {
        return new Snippet(document.source(), PLACEHOLDER, offset -> offset == 0 ? start : end());
    }

    /** Notes a problem with the key. */
    public void reportKey(Diagnostic diagnostic) {
        document.source().report(keyStart, keyStart + key.length(), diagnostic);
    }

    /** Returns the entries of a table by key, in the order written. */
    public Map<String, Node> entries() {
        var entries = new LinkedHashMap<String, Node>();
        if (value instanceof TomlTable table) {
            table.keySet().forEach(name -> entries.put(name, entry(name).orElseThrow()));
        } else {
            reportKey(ProblemType.NOT_A_TABLE.about(key));
        }
        return entries;
    }

    /** Returns the entries of a table, and reports those with any other key than these. */
    public Map<String, Node> entries(List<String> known) {
        Map<String, Node> entries = entries();
        entries.forEach((name, entry) -> {
            if (!known.contains(name)) {
                entry.reportKey(ProblemType.UNKNOWN_KEY
                        .about(name, key.isEmpty() ? "" : " in " + key, Spelling.choices(known, "remove it"))
                        .suggesting(Spelling.nearest(name, known)));
            }
        });
        return entries;
    }

    /** Returns the elements of a list; any other value counts as a list of one. */
    public List<Node> elements() {
        if (value instanceof TomlArray array) {
            return IntStream.range(0, array.size())
                    .mapToObj(i -> child(key, keyStart, start, array.entry(i).value()))
                    .toList();
        }
        return List.of(this);
    }

    private Node child(String name, int nameStart, int fallback, TomlValue child) {
        TomlPosition position = child.position();
        return new Node(
                document,
                name,
                nameStart,
                position == null ? fallback : document.offset(position),
                position != null,
                child.get());
    }

    /** Returns a text, or reports that it should be {@code expected}. */
    public Optional<Snippet> text(String expected) {
        if (value instanceof String text) {
            Source source = document.source();
            return Optional.of(new Snippet(source, text, Escapes.locator(source.text(), start, text)));
        }
        report(ProblemType.WRONG_VALUE.about(key, expected));
        return Optional.empty();
    }

    /** Returns a whole number in a range; 1e6 counts as one. */
    public OptionalLong integer(long min, long max) {
        boolean whole = value instanceof Long
                || value instanceof Double real && real == Math.rint(real) && Math.abs(real) < 0x1p53;
        if (whole && value instanceof Number number && number.longValue() >= min && number.longValue() <= max) {
            return OptionalLong.of(number.longValue());
        }
        String range = min == Long.MIN_VALUE ? "" : " from " + min + " to " + Numerals.grouped(max);
        report(ProblemType.WRONG_VALUE.about(
                key, "a whole number" + range + (value instanceof String ? ", in plain digits without quotes" : "")));
        return OptionalLong.empty();
    }

    /** Returns a number strictly between 0 and 1. */
    public OptionalDouble probability() {
        double p = value instanceof Number number ? number.doubleValue() : Double.NaN;
        if (p > 0 && p < 1) {
            return OptionalDouble.of(p);
        }
        report(
                p > 1 && p < 100
                        ? ProblemType.PERCENT_AS_PROBABILITY.about(
                                key,
                                Numerals.plain(p),
                                BigDecimal.valueOf(p).movePointLeft(2).stripTrailingZeros())
                        : ProblemType.NOT_A_PROBABILITY.about(key));
        return OptionalDouble.empty();
    }
}
