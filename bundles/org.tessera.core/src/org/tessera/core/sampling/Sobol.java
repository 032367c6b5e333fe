package org.tessera.core.sampling;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.tessera.core.call.Signature;
import org.tessera.core.random.RandomStream;

/**
 * The first points of Sobol's sequence, with Joe and Kuo's direction numbers, under Owen's nested uniform scrambling.
 *
 * <p>A linear scramble would be cheaper and has the same variance, but on smooth models its error is nearly always tiny
 * and now and then large, which a few dozen replicates cannot see.
 */
final class Sobol extends ColumnDesign {
    static final Signature SIGNATURE = Signature.of(
            "sobol", "Scrambled Sobol points: usually the most accurate; use a power of two as the size", List.of());

    private static final int TABULATED = 1000;

    /** The sequence has one point in each of 2^digits strata of every coordinate. */
    private final int digits;

    /** For each coordinate and t: the bits that flip in a point's number when the low t + 1 bits of its stratum do. */
    private final int[][] steps;

    Sobol(List<Dimension> dimensions, int size) {
        super(dimensions, size);
        digits = Integer.SIZE - Integer.numberOfLeadingZeros(size - 1);
        steps = new int[Math.min(dimensions.size(), TABULATED)][];
        var sequence = new SobolSequenceGenerator(Math.max(1, steps.length));
        int[][] directions = new int[steps.length][digits];
        for (int k = 0; k < digits; k++) {
            // The generator counts in Gray code, in which this index has bit k alone.
            double[] direction = sequence.skipTo((2 << k) - 1);
            for (int j = 0; j < steps.length; j++) {
                directions[j][k] = (int) Math.scalb(direction[j], digits);
            }
        }
        Arrays.setAll(steps, j -> invert(directions[j]));
    }

    /** Solves the generator matrix, which is triangular, for each mask of low bits. */
    private int[] invert(int[] directions) {
        int[] numbers = new int[digits + 1];
        for (int t = 0; t < digits; t++) {
            for (int rest = (2 << t) - 1; rest != 0; ) {
                int k = digits - 1 - Integer.numberOfTrailingZeros(rest);
                numbers[t] |= 1 << k;
                rest ^= directions[k];
            }
        }
        return numbers;
    }

    /**
     * Visits the strata in order. Owen flips each digit by a coin that belongs to the digits before it, so on entering
     * a stratum that ends in t zeros, just the last t digits need new coins. One draw gives those and the offset.
     */
    @Override
    void drawColumn(RandomStream replicate, int position, RandomStream stream, double[] column) {
        if (position >= steps.length) {
            LatinHypercube.fill(stream, column);
            return;
        }
        int[] step = steps[position];
        int strata = 1 << digits;
        int flips = 0;
        int number = 0;
        int fresh = strata - 1;
        for (int stratum = 0; stratum < strata; stratum++) {
            long bits = stream.nextLong();
            flips ^= (int) bits & fresh;
            if (number < column.length) {
                column[number] =
                        RandomStream.uniform((long) (stratum ^ flips) << 32 << (32 - digits) | bits >>> digits);
            }
            int zeros = Integer.numberOfTrailingZeros(stratum + 1);
            number ^= step[zeros];
            fresh = (1 << zeros) - 1;
        }
    }

    @Override
    public List<String> warnings() {
        int size = size();
        int lower = Integer.highestOneBit(size);
        return size == lower
                ? List.of()
                : List.of("Sobol points gain most when the size is a power of two: try " + lower + " or " + 2 * lower
                        + " instead of " + size + ".");
    }
}
