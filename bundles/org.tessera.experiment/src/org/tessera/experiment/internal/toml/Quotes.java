package org.tessera.experiment.internal.toml;

/** Finds where a TOML string ends. */
public final class Quotes {
    private Quotes() {}

    /**
     * Returns the end of the string whose quote is at {@code start}. One that is never closed ends with its line, or
     * with the text if it opens with three quotes.
     *
     * @param tripleOpens false where three quotes are an error, and so read as an empty string and one more quote
     */
    public static int end(String text, int start, boolean tripleOpens) {
        char quote = text.charAt(start);
        String triple = String.valueOf(quote).repeat(3);
        boolean multiline = tripleOpens && text.startsWith(triple, start);
        String closing = multiline ? triple : String.valueOf(quote);
        int at = start + closing.length();
        while (at < text.length() && (multiline || text.charAt(at) != '\n')) {
            // A string may end in quotes of its own, just before the closing three.
            if (text.startsWith(closing, at) && !(multiline && text.startsWith(closing, at + 1))) {
                return at + closing.length();
            }
            at += quote == '"' && text.charAt(at) == '\\' && !text.startsWith("\n", at + 1) ? 2 : 1;
        }
        return Math.min(at, text.length());
    }
}
