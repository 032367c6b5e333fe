package org.tessera.ui.internal.widgets;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.swt.graphics.GC;

/** Shortens a text to a width, but never inside a number, whose first digits would read as another number. */
public final class Ellipsis {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\.?\\d[\\d.,_]*+(?:[eE][-+]?\\d+)?%?");

    /** More characters than this fit on no screen, so they are not measured. */
    private static final int MOST_CHARACTERS = 1000;

    private Ellipsis() {}

    /** Returns the text if it fits in the context's font, and otherwise its start and an ellipsis. */
    public static String fit(GC gc, String text, int width) {
        if (text.length() <= MOST_CHARACTERS && gc.stringExtent(text).x <= width) {
            return text;
        }
        int fits = 0;
        for (int tooLong = Math.min(text.length(), MOST_CHARACTERS); tooLong - fits > 1; ) {
            int middle = (fits + tooLong) / 2;
            if (gc.stringExtent(cut(text, middle)).x <= width) {
                fits = middle;
            } else {
                tooLong = middle;
            }
        }
        return cut(text, fits);
    }

    private static String cut(String text, int length) {
        int end = NUMBER.matcher(text)
                .results()
                .takeWhile(number -> number.start() < length)
                .filter(number -> number.end() >= length)
                .mapToInt(MatchResult::start)
                .findFirst()
                .orElse(length > 0 && Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length);
        return text.substring(0, end) + "…";
    }
}
