package org.tessera.core.run;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.tessera.core.internal.run.PartContents;

/**
 * What a range of a plan's replicates adds to its run. {@link Runner#part} computes it anywhere, and a {@link Merger}
 * joins it to the others. Its size is bounded, however many replicates it has.
 */
public final class Part {
    /** The binary form that this release writes, and the newest that it reads. */
    public static final int VERSION = 2;

    private final PartContents contents;

    Part(PartContents contents) {
        this.contents = contents;
    }

    /** Returns the number of its first replicate, from 0. */
    public int first() {
        return contents.first();
    }

    /** Returns the number after its last replicate's. */
    public int end() {
        return contents.end();
    }

    /** Returns the wall time that it took. */
    public double seconds() {
        return contents.seconds();
    }

    PartContents contents() {
        return contents;
    }

    /** Writes it in a binary form, which has no checksum. */
    public void write(DataOutput out) throws IOException {
        out.writeInt(VERSION);
        contents.write(out);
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
        return new Part(PartContents.read(in, version));
    }
}
