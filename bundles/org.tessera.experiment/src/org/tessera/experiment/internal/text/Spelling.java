package org.tessera.experiment.internal.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the known word that a misspelt one was meant to be. */
public final class Spelling {
    private static final int MOST_LISTED = 16;
    private static final int LONGEST = 100;

    private Spelling() {}

    /** Returns advice that lists the known words, or other advice if there are none or too many. */
    public static String choices(Collection<String> known, String otherwise) {
        return known.isEmpty() || known.size() > MOST_LISTED ? otherwise : "use one of: " + String.join(", ", known);
    }

    /** Returns the nearest known word, if one is near. Letter case does not count. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        String typed = word.toLowerCase(Locale.ROOT);
        Optional<String> best = Optional.empty();
        int least = typed.length() > LONGEST ? 0 : 1 + (typed.length() + 1) / 3;
        for (String candidate : known) {
            String lower = candidate.toLowerCase(Locale.ROOT);
            boolean shortened = Math.min(typed.length(), lower.length()) >= 3
                    && (lower.startsWith(typed) || typed.startsWith(lower));
            int distance = Math.abs(typed.length() - lower.length()) >= least ? least : distance(typed, lower);
            if (distance < least || shortened && best.isEmpty()) {
                least = Math.min(least, distance);
                best = Optional.of(candidate);
            }
        }
        return best;
    }

    /** Counts insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
