package org.tessera.core.sampling;

import java.util.stream.IntStream;
import org.tessera.core.random.RandomStream;

/** Van der Corput's sequence in any base, with every digit scrambled by a permutation that depends on those before. */
final class RadicalInverse {
    private RadicalInverse() {}

    /**
     * Fills a column with the first points, a digit at a time. Points whose numbers differ by a multiple of base^k
     * share k digits, so those below base^k hold the cells from which all the others go on.
     */
    static void fill(int base, RandomStream stream, double[] column) {
        int[] digits = IntStream.range(0, base).toArray();
        double cells = 1;
        column[0] = 0;
        for (long known = 1; known < column.length; known *= base) {
            for (int first = 0; first < known; first++) {
                double cell = column[first] * base;
                int dealt = 0;
                for (long i = first; i < column.length && dealt < base; i += known) {
                    int place = dealt + stream.nextInt(base - dealt);
                    int digit = digits[place];
                    digits[place] = digits[dealt];
                    digits[dealt++] = digit;
                    column[(int) i] = cell + digit;
                }
            }
            cells *= base;
        }
        for (int i = 0; i < column.length; i++) {
            column[i] = Math.min((column[i] + stream.nextUniform()) / cells, Math.nextDown(1.0));
        }
    }
}
