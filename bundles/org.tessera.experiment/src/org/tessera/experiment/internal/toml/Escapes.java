package org.tessera.experiment.internal.toml;

import java.util.function.IntUnaryOperator;

/** Finds where a character of a TOML string stands in the file. */
final class Escapes {
    private Escapes() {}

    /** Returns what finds the place in {@code text} of an offset in the value of the valid string at {@code start}. */
    static IntUnaryOperator locator(String text, int start, String value) {
        int first = locate(text, start, 0);
        // A string with no escapes needs no scan, which matters when a long formula has thousands of problems.
        return value.indexOf('\\') < 0 && text.startsWith(value, first)
                ? offset -> first + offset
                : offset -> locate(text, start, offset);
    }

    private static int locate(String text, int start, int offset) {
        boolean escapes = text.charAt(start) == '"';
        boolean multiline = text.startsWith(escapes ? "\"\"\"" : "'''", start);
        int at = start + (multiline ? 3 : 1);
        if (multiline) {
            at += text.startsWith("\r\n", at) ? 2 : text.startsWith("\n", at) ? 1 : 0;
        }
        for (int passed = 0; at < text.length() - 1; ) {
            boolean escape = escapes && text.charAt(at) == '\\';
            char next = text.charAt(at + 1);
            if (escape && Character.isWhitespace(next)) {
                // A backslash at the end of a line swallows the white space after it.
                do {
                    at++;
                } while (Character.isWhitespace(text.charAt(at)));
            } else if (passed >= offset) {
                break;
            } else if (escape) {
                int digits = next == 'U' ? 8 : next == 'u' ? 4 : next == 'x' ? 2 : 0;
                passed += digits == 8 ? Character.charCount(Integer.parseInt(text, at + 2, at + 10, 16)) : 1;
                at += 2 + digits;
            } else {
                at += text.startsWith("\r\n", at) ? 2 : 1;
                passed++;
            }
        }
        return at;
    }
}
