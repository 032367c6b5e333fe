package org.tessera.experiment.internal.compile;

import java.nio.file.Path;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Parameter;
import org.tessera.core.distribution.DistributionFamily;

/**
 * Decides what a first reading leaves out: work that takes seconds and does not change the model's dimensions. What it
 * compiles then serves only to find a refusal sooner, and must never be run.
 */
public final class Sketch {
    private static final long MOST_BYTES = 1 << 20;
    private static final int MOST_FITS = 50;
    private static final int MOST_DEFINITIONS = 5000;

    private final boolean allowed;
    private long bytes;
    private int fits;
    private int definitions;
    private boolean partial;
    private boolean doubted;

    private Sketch(boolean allowed) {
        this.allowed = allowed;
    }

    /** Returns one that leaves out nothing. */
    public static Sketch none() {
        return new Sketch(false);
    }

    /** Returns one that leaves out the slow parts, if there are any. */
    public static Sketch ifSlow() {
        return new Sketch(true);
    }

    /** Tells whether anything has been left out. */
    public boolean partial() {
        return partial;
    }

    /** Tells whether a problem may lie with what was left out, and not with the file. */
    public boolean doubted() {
        return doubted;
    }

    /** Notes that something is random where it must not be. A stand-in is, even for data that hold one value. */
    void doubt() {
        doubted |= partial;
    }

    /** Tells whether to leave out a distribution, which may read files or be fitted to percentiles. */
    boolean skips(DistributionFamily family, Arguments arguments, boolean fitted) {
        if (!allowed) {
            return false;
        }
        long size = 0;
        for (Parameter parameter : family.signature().forms().getFirst()) {
            if (parameter.kind() == Parameter.Kind.FILE && arguments.has(parameter.name())) {
                size += Path.of(arguments.text(parameter.name())).toFile().length();
            }
        }
        bytes += size;
        return skipsIf(size > 0 && bytes > MOST_BYTES || fitted && ++fits > MOST_FITS);
    }

    /** Tells whether to let the base stand for a scenario of so many definitions. */
    boolean skipsScenario(int size) {
        definitions += size;
        return allowed && skipsIf(definitions > MOST_DEFINITIONS);
    }

    private boolean skipsIf(boolean slow) {
        partial |= slow;
        return slow;
    }
}
