package org.tessera.core.sampling;

import java.util.List;
import java.util.stream.LongStream;
import org.apache.commons.math3.primes.Primes;
import org.tessera.core.call.Signature;
import org.tessera.core.random.RandomStream;

/**
 * The first points of Faure's sequence, with scrambled digits. All coordinates count in one prime, no less than their
 * number, and the j-th multiplies the digits by the j-th power of Pascal's matrix.
 */
final class Faure extends ColumnDesign {
    static final Signature SIGNATURE =
            Signature.of("faure", "Faure points: for a few inputs; size a power of their prime", List.of());

    private final int base;

    /** The powers of the base that are below the size; or just 1. */
    private final int[] powers;

    Faure(List<Dimension> dimensions, int size) {
        super(dimensions, size);
        base = Primes.nextPrime(dimensions.size());
        powers = LongStream.iterate(1, power -> power == 1 || power < size, power -> power * base)
                .mapToInt(power -> (int) power)
                .toArray();
    }

    /** The matrix only reorders van der Corput's points, and keeps the top digit of their numbers. */
    @Override
    void drawColumn(RandomStream replicate, int position, RandomStream stream, double[] column) {
        if (base > column.length) {
            LatinHypercube.fill(stream, column);
            return;
        }
        double[] points = new double[wholeSize()];
        RadicalInverse.fill(base, stream, points);
        int[][] steps = steps(position);
        int[] number = new int[powers.length];
        int[] image = new int[powers.length];
        int place = 0;
        column[0] = points[0];
        for (int i = 1; i < column.length; i++) {
            int carried = 0;
            while (++number[carried] == base) {
                number[carried++] = 0;
            }
            for (int r = 0; r <= carried; r++) {
                int digit = image[r] + steps[carried][r];
                digit -= digit >= base ? base : 0;
                place += (digit - image[r]) * powers[r];
                image[r] = digit;
            }
            column[i] = points[place];
        }
    }

    /** Returns what counting adds to the image's digits when it carries to digit c: the matrix's columns up to c. */
    private int[][] steps(int power) {
        int[][] steps = new int[powers.length][powers.length];
        long[] entries = new long[powers.length];
        entries[0] = 1;
        for (int c = 0; c < powers.length; c++) {
            for (int r = 0; r <= c; r++) {
                steps[c][r] = (int) ((entries[r] + (c == 0 ? 0 : steps[c - 1][r])) % base);
            }
            // Column c holds the coefficients of (x + power)^c.
            for (int r = powers.length - 1; r >= 0; r--) {
                entries[r] = (entries[r] * power + (r == 0 ? 0 : entries[r - 1])) % base;
            }
        }
        return steps;
    }

    /** Returns the size rounded up to a multiple of the highest power. */
    private int wholeSize() {
        return Math.ceilDiv(size(), powers[powers.length - 1]) * powers[powers.length - 1];
    }

    /** The finest square grid whose cells any two coordinates fill evenly. */
    @Override
    public int strata(RandomStream replicate) {
        return powers[(size() / base == powers[powers.length - 1] ? powers.length : powers.length - 1) / 2];
    }

    @Override
    public List<String> warnings() {
        int top = powers[powers.length - 1];
        if (base > size()) {
            return List.of("Faure points in " + dimensions().size() + " dimensions need a size of " + base
                    + " at least, so these are lhs points.");
        }
        return wholeSize() == size()
                ? List.of()
                : List.of("Faure points in base " + base + " gain most when the size is a multiple of a high power of "
                        + base + ": try " + (wholeSize() - top) + " or " + wholeSize() + " instead of " + size() + ".");
    }
}
