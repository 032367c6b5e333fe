package org.tessera.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.tessera.core.call.Numerals;

/** Fits text to the terminal. */
final class TerminalText {
    static final int WIDTH = 100;

    private TerminalText() {}

    /** Replaces control characters, so that a name in a file cannot send escape sequences to the terminal. */
    static String sanitize(String text) {
        return text.replaceAll("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]", " ");
    }

    /** Breaks text into lines, at spaces where it can. */
    static List<String> wrap(String text, String firstIndent, String indent) {
        var lines = new ArrayList<String>();
        String rest = sanitize(text).strip();
        String margin = firstIndent;
        while (margin.length() + rest.length() > WIDTH) {
            int room = WIDTH - margin.length();
            int space = rest.lastIndexOf(' ', room);
            int cut = space > 0 ? space : rest.offsetByCodePoints(0, rest.codePointCount(0, room) - 1);
            lines.add(margin + rest.substring(0, cut).stripTrailing());
            rest = rest.substring(cut).stripLeading();
            margin = indent;
        }
        lines.add(margin + rest);
        return lines;
    }

    /** Returns "1 input" or "2,000 inputs". */
    static String count(long count, String noun) {
        return Numerals.grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }
}
