package org.tessera.core.internal.estimate;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.tessera.core.internal.Wire;
import org.tessera.core.internal.order.Ranking;

/**
 * What every replicate of one model under one plan has in common.
 *
 * @param levels the probabilities whose quantiles are wanted
 * @param keep how many of the first replicates are kept whole
 * @param most how many the run may come to have
 * @param reweighted whether the weights hold likelihood ratios, so that they sum to 1 only on average
 */
public record Layout(int size, double[] levels, int keep, int most, boolean weighted, boolean reweighted) {
    /** Each replicate before this one that is not kept whole must come in a summary of its own. */
    public static final int EARLY = 32;

    /** Returns a ranking for one replicate. */
    public Ranking ranking() {
        return new Ranking(size, levels.length, weighted, reweighted ? 1 : 0);
    }

    /** Returns the weight of one replicate in a ranking. */
    double weight() {
        return weighted ? 1 : size;
    }

    public void write(DataOutput out) throws IOException {
        out.writeInt(size);
        Wire.write(out, levels);
        out.writeInt(keep);
        out.writeInt(most);
        out.writeBoolean(weighted);
        out.writeBoolean(reweighted);
    }

    /** Reads what {@link #write} wrote. */
    public static Layout read(DataInput in) throws IOException {
        return new Layout(
                in.readInt(), Wire.doubles(in), in.readInt(), in.readInt(), in.readBoolean(), in.readBoolean());
    }
}
