package org.tessera.simplex;

import java.util.List;
import java.util.Locale;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Numerals;
import org.tessera.core.call.Parameter;
import org.tessera.core.call.Parameter.Kind;
import org.tessera.core.sampling.Design;

/** A way to cut the cube or the simplex into cells, by k subintervals of each axis. */
enum Partition {
    /** Section 4.2 of Cheng and Davenport. */
    WEIGHTED,
    /** Their section 4.1. */
    EQUIPROBABLE,
    SUBCUBES;

    static final Parameter K = Parameter.of("k", Kind.INTEGER).orElse("the most that fit");

    private static final int MOST_CELLS = 10_000_000;

    /** Returns the design with one point in each cell. Without k, it has the most cells that fit the size. */
    Design design(Arguments options, int d, int size) {
        int fitsSize = largestK(d, Math.min(size, MOST_CELLS));
        int k = options.integer("k", 1, Integer.MAX_VALUE, fitsSize);
        if (cells(d, k) > MOST_CELLS) {
            int fitsLimit = largestK(d, MOST_CELLS);
            throw new ArgumentException("k=" + k + " on " + d + " inputs makes " + describe(cells(d, k))
                    + " cells, and the limit is " + describe(MOST_CELLS) + ". The largest k that fits is " + fitsLimit
                    + " (" + describe(cells(d, fitsLimit)) + " cells); k=" + fitsSize + " fits the size of " + size);
        }
        List<String> warnings = k > 1
                ? List.of()
                : List.of("With k=1 the " + (this == SUBCUBES ? "cube" : "simplex")
                        + " is a single cell, so a replicate is one random point; k=2 needs a size of "
                        + describe(cells(d, 2)) + ". Use lhs or sobol instead.");
        return this == WEIGHTED
                ? new WeightedCells(d, k, warnings)
                : new EqualCells(d, k, this == EQUIPROBABLE, warnings);
    }

    private double cells(int d, int k) {
        return this == WEIGHTED ? Compositions.count(d, k) : Math.pow(k, d);
    }

    private int largestK(int d, int cells) {
        int fits = 1;
        for (int step = Integer.highestOneBit(cells); step > 0; step /= 2) {
            if (fits + step <= cells && cells(d, fits + step) <= cells) {
                fits += step;
            }
        }
        return fits;
    }

    private static String describe(double count) {
        if (count < 1e12) {
            return Numerals.grouped((long) count);
        }
        return Double.isFinite(count)
                ? String.format(Locale.ROOT, "%.2e", count).replace("e+", "e")
                : "more than 1e300";
    }
}
