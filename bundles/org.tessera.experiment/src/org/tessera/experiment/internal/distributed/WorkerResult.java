package org.tessera.experiment.internal.distributed;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;
import org.tessera.core.internal.Wire;
import org.tessera.core.run.Part;
import org.tessera.experiment.internal.run.MethodSelector;

/**
 * What a worker sends back for one plan.
 *
 * @param selection how {@code auto} chose, if that is the plan's method
 */
record WorkerResult(Part part, Optional<MethodSelector.Selection> selection) {
    void write(DataOutput out) throws IOException {
        part.write(out);
        Wire.write(out, selection, chosen -> {
            Wire.write(out, chosen.method());
            Wire.write(out, chosen.reason());
            out.writeLong(chosen.evaluations());
            out.writeDouble(chosen.seconds());
        });
    }

    static WorkerResult read(DataInput in) throws IOException {
        return new WorkerResult(
                Part.read(in),
                Wire.optional(
                        in,
                        () -> new MethodSelector.Selection(
                                Wire.text(in), Wire.text(in), in.readLong(), in.readDouble())));
    }
}
