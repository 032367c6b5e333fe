package org.tessera.experiment;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;
import org.tessera.core.internal.Wire;
import org.tessera.core.run.Part;

/**
 * What a worker sends back for one plan.
 *
 * @param contest how {@code auto} chose, if that is the plan's method
 */
record Share(Part part, Optional<Contest.Outcome> contest) {
    void write(DataOutput out) throws IOException {
        part.write(out);
        Wire.write(out, contest, outcome -> {
            Wire.write(out, outcome.method());
            Wire.write(out, outcome.reason());
            out.writeLong(outcome.evaluations());
            out.writeDouble(outcome.seconds());
        });
    }

    static Share read(DataInput in) throws IOException {
        return new Share(
                Part.read(in),
                Wire.optional(
                        in, () -> new Contest.Outcome(Wire.text(in), Wire.text(in), in.readLong(), in.readDouble())));
    }
}
