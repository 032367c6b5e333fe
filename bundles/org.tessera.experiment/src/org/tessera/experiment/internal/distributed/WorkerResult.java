package org.tessera.experiment.internal.distributed;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;
import org.tessera.core.internal.Wire;
import org.tessera.core.result.MethodResult;
import org.tessera.core.run.Part;

/**
 * What a worker sends back for one plan.
 *
 * @param choice only in format 1, whose parts did not hold it themselves
 */
record WorkerResult(Part part, Optional<Format1Choice> choice) {
    /** Why {@code auto} chose the part's method, and what that cost. */
    record Format1Choice(String method, String reason, long evaluations, double seconds) {
        /** Returns a result of the chosen method as one of {@code auto}, among so many variants. */
        MethodResult relabel(MethodResult result, int variants) {
            return new MethodResult(
                    "auto",
                    Optional.of(new MethodResult.Choice(method, reason)),
                    result.scenario(),
                    result.size(),
                    result.replicates(),
                    result.pilot() + (result.scenario().isEmpty() ? evaluations : 0),
                    result.seconds() + seconds / variants,
                    result.biased(),
                    result.warnings(),
                    result.outputs());
        }
    }

    void write(DataOutput out) throws IOException {
        part.write(out);
    }

    static WorkerResult read(DataInput in, int format) throws IOException {
        return new WorkerResult(
                Part.read(in),
                format == 1
                        ? Wire.optional(
                                in,
                                () -> new Format1Choice(Wire.text(in), Wire.text(in), in.readLong(), in.readDouble()))
                        : Optional.empty());
    }
}
