package org.tessera.experiment.internal.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tells a page break from the start of another table, where a header comes again. Another table has a title of its
 * own, or other names in its header. A page's heading has a page number, says "continued", or repeats what is above the
 * first header or at the end of the file.
 */
final class TableBreaks {
    /** A title and the notes before it are no longer than this. */
    private static final int MOST_LINES = 20;

    private static final Pattern PAGE = Pattern.compile("(?iu)\\b(page|seite|p[aá]gina)\\b\\W{0,3}\\d"
            + "|\\b(continued|cont'?d|fortsetzung)\\b|\\bcont\\.|^\\W*+(\\d{1,3}( ?(/|of) ?\\d{1,3})?)?\\W*+$");
    private static final Pattern WORD = Pattern.compile("\\p{L}{4,}");
    private static final Pattern CLOCK = Pattern.compile("\\d\\d?:\\d\\d(:\\d\\d)?");

    /** A header that comes again, and the lines between it and the data before. */
    private record Break(List<Line> titles, Line header) {}

    private final Header header;
    private final int place;
    private final Set<String> titleWords = new HashSet<>();
    private final List<Break> breaks = new ArrayList<>();
    private final List<Line> sinceData = new ArrayList<>();
    private Line lastData;
    private int lastLine;
    private boolean afterBlank;

    /** Takes the place of the column that is read. */
    TableBreaks(Header header, int place) {
        this.header = header;
        this.place = place;
        header.above().forEach(line -> titleWords.addAll(words(line)));
        lastData = header.line();
        lastLine = lastData.number();
    }

    /** Takes the lines under the header, in order. */
    void add(Line line, Rows.Kind kind) {
        // A workbook leaves its empty rows out.
        afterBlank |= kind == Rows.Kind.BLANK || line.number() > lastLine + 1;
        lastLine = line.number();
        if (kind == Rows.Kind.HEADER) {
            if (lastData != header.line()) {
                breaks.add(new Break(List.copyOf(sinceData), line));
            }
            sinceData.clear();
            afterBlank = false;
        } else if (line.cell(place).isNumber() || kind == Rows.Kind.DATA && isData(line)) {
            lastData = line;
            sinceData.clear();
            afterBlank = false;
        } else if ((kind == Rows.Kind.DATA || kind == Rows.Kind.TEXT) && couldBeTitle(line)) {
            sinceData.add(line);
            if (sinceData.size() > MOST_LINES) {
                sinceData.removeFirst();
            }
        }
    }

    /** A year alone on its line may be a title, and a page's heading may have a number. */
    private static boolean isData(Line line) {
        return line.filled() > 1 && !PAGE.matcher(line.text()).find();
    }

    /** A label whose value is blank is text alone on its line too, so a title must stand apart or differ from one. */
    private boolean couldBeTitle(Line line) {
        Cell own = line.cell(place);
        if (!own.isBlank() && (own.isMissing() || own.isFailure() || own.text().matches("(?s)\\W*\\d\\S*"))) {
            return false;
        }
        boolean unlikeLabel = startsWithDigit(lastData) && !startsWithDigit(line)
                || line.cells().size() < header.line().cells().size() && !(header.grid() instanceof SheetGrid);
        return afterBlank
                || unlikeLabel
                || PAGE.matcher(line.text()).find()
                || line.filled() == 1 && !Collections.disjoint(titleWords, words(line));
    }

    private static List<String> words(Line line) {
        return WORD.matcher(wording(line)).results().map(MatchResult::group).toList();
    }

    private static boolean startsWithDigit(Line line) {
        String first = line.cell(0).text();
        return !first.isEmpty() && Character.isDigit(first.charAt(0));
    }

    /** Returns the first line of the second table, if there is one. Call it after the last line. */
    Optional<Line> nextTable() {
        var known = new HashSet<String>();
        header.above().forEach(line -> known.add(wording(line)));
        sinceData.forEach(line -> known.add(wording(line)));
        for (Break each : breaks) {
            Optional<Line> start = each.titles().stream()
                    .filter(line -> !known.contains(wording(line))
                            && !PAGE.matcher(line.text()).find())
                    .findFirst()
                    .or(() -> Optional.of(each.header()).filter(this::hasOtherNames));
            if (start.isPresent()) {
                return start;
            }
        }
        return Optional.empty();
    }

    /** Returns the numbers of the lines that head or foot a page. */
    Set<Integer> pageLines() {
        var lines = new HashSet<Integer>();
        breaks.forEach(each -> each.titles().forEach(line -> lines.add(line.number())));
        return lines;
    }

    /** A report may print the time on each page. */
    private static String wording(Line line) {
        return CLOCK.matcher(line.text()).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** The same names in another order are not another table: they are a fault, which the column's reader reports. */
    private boolean hasOtherNames(Line again) {
        return CellText.same(again.cell(place).text(), header.line().cell(place).text())
                && IntStream.range(0, again.cells().size())
                        .filter(j -> !again.cell(j).isBlank()
                                && !header.line().cell(j).isBlank())
                        .mapToObj(j -> again.cell(j).text())
                        .anyMatch(name -> !header.line().names(name)
                                && !PAGE.matcher(name).find());
    }
}
