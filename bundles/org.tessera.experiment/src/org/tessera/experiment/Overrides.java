package org.tessera.experiment;

import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Numerals;
import org.tessera.core.sampling.Design;

/**
 * Settings that replace those of a file's [run] table.
 *
 * @param methods calls such as {@code rds(shift=true)}; none to keep the file's
 */
public record Overrides(List<String> methods, OptionalInt size, OptionalInt replicates, OptionalLong seed) {
    /** Keeps every setting of the file. */
    public static final Overrides NONE =
            new Overrides(List.of(), OptionalInt.empty(), OptionalInt.empty(), OptionalLong.empty());

    /** The most replicates that a run may have. */
    public static final int MAX_REPLICATES = 1_000_000_000;

    public Overrides {
        methods = List.copyOf(methods);
        check("size", size, Design.MAX_SIZE);
        check("replicates", replicates, MAX_REPLICATES);
    }

    private static void check(String name, OptionalInt value, int max) {
        if (value.orElse(1) < 1 || value.orElse(1) > max) {
            throw new ArgumentException(name + " must be a whole number from 1 to " + Numerals.grouped(max));
        }
    }
}
