package org.tessera.simplex;

/**
 * Steps through the compositions of d into k parts, by Nijenhuis and Wilf's NEXCOM: from (d, 0, ..., 0) to (0, ..., 0,
 * d).
 *
 * <p>A composition is held as the part that each of the d objects is in, in ascending order, so a step costs nothing
 * for the empty parts, of which there may be millions.
 */
final class Compositions {
    private final int[] parts;
    private final int k;

    /** Starts at the first composition. */
    Compositions(int d, int k) {
        parts = new int[d];
        this.k = k;
    }

    /** Returns C(d + k - 1, d): exactly while that is below 1e12, and infinity if it overflows. */
    static double count(int d, int k) {
        double count = 1;
        for (int i = 1; i <= Math.min(d, k - 1) && count < Double.POSITIVE_INFINITY; i++) {
            count = count * ((double) d + k - i) / i;
        }
        return count;
    }

    /** Returns the part, from 0, that an object is in. */
    int partOf(int object) {
        return parts[object];
    }

    /** Empties the first part that has objects: one goes to the next part, the rest to part 0. False at the end. */
    boolean next() {
        if (parts.length == 0 || parts[0] == k - 1) {
            return false;
        }
        int first = parts[0];
        int last = 0;
        while (last + 1 < parts.length && parts[last + 1] == first) {
            parts[last++] = 0;
        }
        parts[last] = first + 1;
        return true;
    }
}
