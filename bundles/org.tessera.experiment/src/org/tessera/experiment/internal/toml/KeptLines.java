package org.tessera.experiment.internal.toml;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A TOML text with each run of blank and comment lines cut to one. The parser's time is cubic in the length of such a
 * run: 2000 lines that are commented out would take it 20 seconds.
 */
final class KeptLines {
    /** A comment with a control character is an error, so it has to reach the parser. */
    private static final Pattern IDLE = Pattern.compile("[ \\t]*(#[\\t\\P{Cntrl}]*)?\\r?");

    private final List<String> lines = new ArrayList<>();
    private final List<Integer> origins = new ArrayList<>();

    /** Three quotes open a text only where a value can start. Elsewhere they are an error that ends with its line. */
    private boolean valueNext;

    KeptLines(String text) {
        String[] all = text.split("\n", -1);
        String quote = "";
        boolean afterIdle = false;
        for (int i = 0; i < all.length; i++) {
            boolean idle = quote.isEmpty() && IDLE.matcher(all[i]).matches();
            // The last line is where the parser reports what was never closed.
            if (!(idle && afterIdle) || i == all.length - 1) {
                lines.add(all[i]);
                origins.add(i + 1);
            }
            afterIdle = idle;
            quote = openAfter(all[i], quote);
        }
    }

    /** Returns the triple quote that is open at the end of a line, or nothing, given the same for its start. */
    private String openAfter(String line, String before) {
        String open = before;
        int at = 0;
        while (at < line.length() && !(open.isEmpty() && line.charAt(at) == '#')) {
            String next = line.substring(at, at + 1);
            if (open.isEmpty() && "\"'".contains(next)) {
                open = valueNext && line.startsWith(next.repeat(3), at) ? next.repeat(3) : next;
                at += open.length();
            } else if (!open.isEmpty() && line.startsWith(open, at)) {
                // A text may end in quotes of its own, just before the closing three.
                do {
                    at++;
                } while (open.length() == 3 && line.startsWith(next, at));
                open = "";
            } else {
                at += open.startsWith("\"") && next.equals("\\") ? 2 : 1;
            }
            valueNext = next.isBlank() ? valueNext : open.isEmpty() && "=[,".contains(next);
        }
        return open.length() == 3 ? open : "";
    }

    List<String> lines() {
        return List.copyOf(lines);
    }

    /** Returns the number that a kept line has in the whole text; both count from 1. */
    int origin(int line) {
        return origins.get(Math.clamp(line, 1, origins.size()) - 1);
    }
}
