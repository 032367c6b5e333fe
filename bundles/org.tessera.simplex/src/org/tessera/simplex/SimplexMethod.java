package org.tessera.simplex;

import java.util.List;
import java.util.Locale;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Numerals;
import org.tessera.core.call.Parameter;
import org.tessera.core.call.Parameter.Kind;
import org.tessera.core.call.Signature;
import org.tessera.core.sampling.Design;
import org.tessera.core.sampling.Dimension;
import org.tessera.core.sampling.SamplingMethod;

/** The method {@code simplex}. */
public final class SimplexMethod implements SamplingMethod {
    private static final int MOST_CELLS = 10_000_000;

    @Override
    public Signature signature() {
        return Signature.of(
                "simplex",
                "Simplex cells: for models symmetric in a few inputs",
                List.of(Parameter.of("k", Kind.INTEGER).orElse("the largest whose cells fit the size")));
    }

    @Override
    public Design design(Arguments options, List<Dimension> dimensions, int size) {
        int d = dimensions.size();
        int fitsSize = largestK(d, Math.min(size, MOST_CELLS));
        int k = options.has("k") ? options.integer("k", 1, Integer.MAX_VALUE) : fitsSize;
        double cells = Compositions.count(d, k);
        if (cells > MOST_CELLS) {
            int fitsLimit = largestK(d, MOST_CELLS);
            throw new ArgumentException("k=" + k + " on " + d + " inputs makes " + describe(cells)
                    + " cells, and the limit is " + describe(MOST_CELLS) + ". The largest k that fits is " + fitsLimit
                    + " (" + describe(Compositions.count(d, fitsLimit)) + " cells); k=" + fitsSize
                    + " fits the size of " + size);
        }
        return new WeightedCells(
                d,
                k,
                k > 1
                        ? List.of()
                        : List.of("With k=1 the simplex is a single cell, "
                                + "so a replicate is one random point; k=2 needs a size of "
                                + (d + 1) + ". Use lhs or sobol instead."));
    }

    private static int largestK(int d, int cells) {
        int fits = 1;
        for (int step = Integer.highestOneBit(cells); step > 0; step /= 2) {
            if (fits + step <= cells && Compositions.count(d, fits + step) <= cells) {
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
