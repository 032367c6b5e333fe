package org.tessera.core.internal.probe;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * A value far from an output's usual ones, with a rough chance of one like it.
 *
 * <p>It stands for those whose distances from the usual values have the same side and the same binary exponent.
 */
public record RemoteValue(double value, double chance) {
    RemoteValue with(RemoteValue other) {
        double both = chance + other.chance;
        return new RemoteValue(value * (chance / both) + other.value * (other.chance / both), both);
    }

    void write(DataOutput out) throws IOException {
        out.writeDouble(value);
        out.writeDouble(chance);
    }

    static RemoteValue read(DataInput in) throws IOException {
        return new RemoteValue(in.readDouble(), in.readDouble());
    }
}
