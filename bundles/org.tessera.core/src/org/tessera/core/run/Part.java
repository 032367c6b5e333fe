package org.tessera.core.run;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.tessera.core.internal.Wire;
import org.tessera.core.internal.estimate.Summary;

/**
 * What a range of a plan's replicates adds to its run. {@link Runner#part} computes it anywhere, and a {@link Merger}
 * joins it to the others. Its size is bounded, however many replicates it has.
 */
public final class Part {
    /** The binary form that this release writes, and the newest that it reads. */
    public static final int VERSION = 2;

    private final Heading heading;
    private final List<List<Summary>> batches;
    private final List<List<double[]>> outlines;
    private final double seconds;

    /**
     * Takes the summaries by batch and variant.
     *
     * @param outlines those of the windows that cut them, by variant and output; empty if they are all whole
     */
    Part(Heading heading, List<List<Summary>> batches, List<List<double[]>> outlines, double seconds) {
        this.heading = heading;
        this.batches = batches;
        this.outlines = outlines;
        this.seconds = seconds;
    }

    /** Returns the number of its first replicate, from 0. */
    public int first() {
        return batches.getFirst().getFirst().first();
    }

    /** Returns the number after its last replicate's. */
    public int end() {
        return batches.getLast().getFirst().end();
    }

    /** Returns the wall time that it took. */
    public double seconds() {
        return seconds;
    }

    Heading heading() {
        return heading;
    }

    List<List<Summary>> batches() {
        return batches;
    }

    List<List<double[]>> outlines() {
        return outlines;
    }

    /** Writes it in a binary form, which has no checksum. */
    public void write(DataOutput out) throws IOException {
        out.writeInt(VERSION);
        heading.write(out);
        Wire.write(out, batches, batch -> Wire.write(out, batch, summary -> summary.write(out)));
        Wire.write(out, outlines, variant -> Wire.write(out, variant, outline -> Wire.write(out, outline)));
        out.writeDouble(seconds);
    }

    /**
     * Reads what {@link #write} wrote, in this release or an earlier one.
     *
     * @throws IOException also if a later release wrote it
     */
    public static Part read(DataInput in) throws IOException {
        int version = in.readInt();
        if (version < 1 || version > VERSION) {
            throw new IOException(
                    version < 1 ? "this is not a part" : "the part was written by a later release of Tessera");
        }
        return new Part(
                Heading.read(in, version),
                Wire.list(in, () -> Wire.list(in, () -> Summary.read(in))),
                Wire.list(in, () -> Wire.list(in, () -> Wire.doubles(in))),
                in.readDouble());
    }
}
