package org.tessera.experiment.internal.toml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A TOML text with each run of blank and comment lines cut to one. The parser's time is cubic in the length of such a
 * run: 2000 lines that are commented out would take it 20 seconds.
 */
final class CondensedText {
    /** A comment with a control character is an error, so it has to reach the parser. */
    private static final Pattern IDLE = Pattern.compile("[ \\t]*(#[\\t\\P{Cntrl}]*)?\\r?");

    private final List<String> lines = new ArrayList<>();
    private final List<Integer> origins = new ArrayList<>();
    private final SizeLimits bulk = new SizeLimits();

    CondensedText(String text) {
        String[] all = text.split("\n", -1);
        int start = 0;
        int at = 0;
        boolean afterIdle = false;
        boolean valueNext = false;
        for (int i = 0; i < all.length; i++) {
            boolean inString = at > start;
            boolean idle = !inString && IDLE.matcher(all[i]).matches();
            // The last line is where the parser reports what was never closed.
            if (!(idle && afterIdle) || i == all.length - 1) {
                lines.add(all[i]);
                origins.add(i + 1);
            }
            afterIdle = idle;
            int end = start + all[i].length();
            at = Math.max(at, start);
            while (at < end && text.charAt(at) != '#') {
                char c = text.charAt(at);
                // Three quotes open a string only where a value can start.
                int next = c == '"' || c == '\'' ? Quotes.end(text, at, valueNext) : at + 1;
                bulk.count(c, at, next - at, valueNext);
                at = next;
                valueNext = Character.isWhitespace(c) ? valueNext : "=[,".indexOf(c) >= 0;
            }
            start = end + 1;
        }
    }

    List<String> lines() {
        return List.copyOf(lines);
    }

    /** Returns the first place at which the text passes one of the {@link SizeLimits}. */
    Optional<SizeLimits.Excess> excess() {
        return bulk.excess();
    }

    /** Returns the number that a kept line has in the whole text; both count from 1. */
    int origin(int line) {
        return origins.get(Math.clamp(line, 1, origins.size()) - 1);
    }
}
