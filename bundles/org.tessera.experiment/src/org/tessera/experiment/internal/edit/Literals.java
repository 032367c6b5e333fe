package org.tessera.experiment.internal.edit;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.tessera.experiment.internal.syntax.Lexer;
import org.tessera.experiment.internal.toml.Quotes;

/** Writes TOML values and keys, and finds where written ones end. */
public final class Literals {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(0|[1-9]\\d{0,17})(\\.\\d+)?([eE][-+]?\\d{1,3})?");

    private Literals() {}

    /** Returns any text as a TOML string. */
    public static String string(String text) {
        var quoted = new StringBuilder("\"");
        for (char c : text.toCharArray()) {
            quoted.append(
                    switch (c) {
                        case '"', '\\' -> "\\" + c;
                        case '\n' -> "\\n";
                        default ->
                            Character.isISOControl(c)
                                    ? String.format(Locale.ROOT, "\\u%04X", (int) c)
                                    : String.valueOf(c);
                    });
        }
        return quoted.append('"').toString();
    }

    /** Returns what a user typed as a number if it is one, and otherwise as a string. */
    public static String numberOrString(String typed) {
        return NUMBER.matcher(typed.strip()).matches() ? typed.strip() : string(typed);
    }

    /** Returns a name for formulas that is like a column's title. */
    public static String name(String title) {
        String name = title.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{Nd}]+", "_")
                .replaceAll("^_|_$", "");
        return Lexer.isName(name) ? name : "x" + name;
    }

    /** Returns a list of values. */
    public static String list(List<String> values) {
        return "[" + String.join(", ", values) + "]";
    }

    static String key(String name) {
        return name.matches("[A-Za-z0-9_-]+") ? name : string(name);
    }

    /** Returns the end of the valid value or simple key that starts at an offset. */
    static int end(String text, int start) {
        char first = text.charAt(start);
        if (first == '"' || first == '\'') {
            return Quotes.end(text, start, true);
        }
        int at = start + 1;
        if (first != '[' && first != '{') {
            while (at < text.length() && " \t\r\n,]}#=".indexOf(text.charAt(at)) < 0) {
                at++;
            }
            return at;
        }
        while ("]}".indexOf(text.charAt(at)) < 0) {
            char c = text.charAt(at);
            at = c == '#' ? text.indexOf('\n', at) : "[{\"'".indexOf(c) >= 0 ? end(text, at) : at + 1;
        }
        return at + 1;
    }
}
