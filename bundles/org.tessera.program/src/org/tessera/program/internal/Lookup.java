package org.tessera.program.internal;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.tessera.core.model.Kernel;

/**
 * Picks elements of one vector. Its arguments are an index from 1 for each result, and then those of the vector's
 * elements that are not constant.
 */
final class Lookup implements Operation {
    private static final int CONSTANT = -1;

    private final double[] constants;

    /** Each element's place among the variable ones, or {@link #CONSTANT}. */
    private final int[] places;

    private final int variables;
    private final int hash;

    Lookup(List<Term> vector) {
        constants = new double[vector.size()];
        places = new int[vector.size()];
        int next = 0;
        for (int e = 0; e < places.length; e++) {
            if (vector.get(e) instanceof Term.Constant constant) {
                constants[e] = constant.value();
                places[e] = CONSTANT;
            } else {
                places[e] = next++;
            }
        }
        variables = next;
        hash = 31 * Arrays.hashCode(constants) + Arrays.hashCode(places);
    }

    boolean hasVariables() {
        return variables > 0;
    }

    @Override
    public int resultCount(int arguments) {
        return arguments - variables;
    }

    @Override
    public Kernel kernel(int arguments) {
        return this::pick;
    }

    private void pick(double[][] arguments, double[][] results, int count) {
        for (int k = 0; k < results.length; k++) {
            double[] indices = arguments[k];
            double[] out = results[k];
            for (int i = 0; i < count; i++) {
                int index = (int) indices[i];
                if (index != indices[i] || index < 1 || index > places.length) {
                    out[i] = Double.NaN;
                } else {
                    int place = places[index - 1];
                    out[i] = place == CONSTANT ? constants[index - 1] : arguments[results.length + place][i];
                }
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || other instanceof Lookup that
                        && Arrays.equals(constants, that.constants)
                        && Arrays.equals(places, that.places);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
