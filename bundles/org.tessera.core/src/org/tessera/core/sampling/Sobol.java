package org.tessera.core.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.tessera.core.call.Signature;
import org.tessera.core.internal.Lazy;
import org.tessera.core.internal.loops.PlainLoops;
import org.tessera.core.random.RandomStream;

/**
 * The first points of Sobol's sequence, with Joe and Kuo's direction numbers, under Owen's nested uniform scrambling.
 *
 * <p>A linear scramble would be cheaper and has the same variance, but on smooth models its error is nearly always tiny
 * and now and then large, which a few dozen replicates cannot see.
 */
final class Sobol extends ColumnDesign {
    static final Signature SIGNATURE =
            Signature.of("sobol", "Sobol points: usually best; size a power of two", List.of());

    private static final int FRACTION_BITS = 52;

    /** For each coordinate and k: the one point before number 2^k whose first k digits are the same as that one's. */
    private final int[][] partners;

    /** The same for every coordinate of the table, which only draws on demand need. */
    private final Supplier<int[][]> allPartners;

    Sobol(List<Dimension> dimensions, int size) {
        super(dimensions, size);
        partners = partners(Math.min(dimensions.size(), Padded.MOST_DIMENSIONS), size);
        allPartners = new Lazy<>(() -> partners(Padded.MOST_DIMENSIONS, size));
    }

    private static int[][] partners(int coordinates, int size) {
        int digits = Integer.SIZE - Integer.numberOfLeadingZeros(size - 1);
        int[][] partners = new int[coordinates][];
        var sequence = new SobolSequenceGenerator(Math.max(1, partners.length));
        int[][] directions = new int[partners.length][digits];
        for (int k = 0; k < digits; k++) {
            // The generator counts in Gray code, in which this index has bit k alone.
            double[] direction = sequence.skipTo((2 << k) - 1);
            for (int j = 0; j < partners.length; j++) {
                directions[j][k] = (int) Math.scalb(direction[j], digits);
            }
        }
        Arrays.setAll(partners, j -> partners(directions[j]));
        return partners;
    }

    /** Writes each direction number, less its last digit, as a sum of the earlier ones: the matrix is triangular. */
    private static int[] partners(int[] directions) {
        int[] partners = new int[directions.length];
        for (int k = 0; k < directions.length; k++) {
            for (int rest = directions[k] & directions[k] - 1; rest != 0; ) {
                int earlier = directions.length - 1 - Integer.numberOfTrailingZeros(rest);
                partners[k] |= 1 << earlier;
                rest ^= directions[earlier];
            }
        }
        return partners;
    }

    /**
     * Doubles the set again and again. A point numbered from 2^k to 2^(k+1) shares k digits with one earlier point and
     * differs in the next, which scrambling preserves, while the digits after that become independent coins. So each
     * point is an earlier one with a digit flipped and a new tail: Owen's scramble exactly, with no tree to store.
     */
    @Override
    void drawColumn(RandomStream replicate, int position, RandomStream stream, double[] column) {
        if (position >= Padded.MOST_DIMENSIONS) {
            LatinHypercube.fill(stream, column);
            return;
        }
        int[] own = (position < partners.length ? partners : allPartners.get())[position];
        stream.fill(column);
        // Built between 1 and 2, where a double's fraction bits are the digits.
        shift(column, PlainLoops.TO_UNIFORM);
        for (int k = 0; k < own.length; k++) {
            branch(column, k, own[k] | 1 << k);
        }
        shift(column, -PlainLoops.TO_UNIFORM);
    }

    private static void shift(double[] column, double by) {
        for (int i = 0; i < column.length; i++) {
            column[i] += by;
        }
    }

    /** Turns the independent values from number 2^k up to 2^(k+1) into the points of those numbers. */
    private static void branch(double[] column, int k, int partner) {
        long flip = 1L << FRACTION_BITS - 1 - k;
        for (int i = 1 << k, end = Math.min(column.length, 2 << k); i < end; i++) {
            long change = Double.doubleToRawLongBits(column[i]) & flip - 1 | flip;
            column[i] = Double.longBitsToDouble(Double.doubleToRawLongBits(column[i ^ partner]) ^ change);
        }
    }

    @Override
    public Optional<Supply> supply(RandomStream replicate, List<String> inputs) {
        return Optional.of(new Padded(this, replicate, inputs));
    }

    /** The finest square grid whose cells the first two coordinates fill evenly. */
    @Override
    public int strata(RandomStream replicate) {
        return Integer.highestOneBit((int) Math.sqrt(size()));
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
