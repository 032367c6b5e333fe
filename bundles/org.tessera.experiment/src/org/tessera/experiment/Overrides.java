package org.tessera.experiment;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Numerals;
import org.tessera.core.run.Plan;
import org.tessera.core.run.Precision;
import org.tessera.core.sampling.Design;
import org.tessera.experiment.internal.read.RunOverrides;

/**
 * Settings that replace those of a file's [run] table.
 *
 * @param methods calls such as {@code rds(shift=true)}; none to keep the file's
 */
public record Overrides(
        List<String> methods,
        OptionalInt size,
        OptionalInt replicates,
        OptionalLong seed,
        OptionalDouble precision,
        OptionalDouble maxSeconds) {
    /** Keeps every setting of the file. */
    public static final Overrides NONE = new Overrides(
            List.of(),
            OptionalInt.empty(),
            OptionalInt.empty(),
            OptionalLong.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty());

    public Overrides {
        methods = List.copyOf(methods);
        new Precision(precision.orElse(0.5), maxSeconds.orElse(1));
        check("size", size, Design.MAX_SIZE);
        check("replicates", replicates, Plan.MAX_REPLICATES);
    }

    RunOverrides internal() {
        return new RunOverrides(methods, size, replicates, seed, precision, maxSeconds);
    }

    private static void check(String name, OptionalInt value, int max) {
        if (value.orElse(1) < 1 || value.orElse(1) > max) {
            throw new ArgumentException(name + " must be a whole number from 1 to " + Numerals.grouped(max));
        }
    }
}
