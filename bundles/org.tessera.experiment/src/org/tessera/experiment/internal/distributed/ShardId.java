package org.tessera.experiment.internal.distributed;

import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Numerals;

/**
 * One of several equal ranges of replicates.
 *
 * @param index from 1 to the count
 */
public record ShardId(int index, int count) {
    /** The most shards that a run may have. */
    public static final int MOST = 1_000_000;

    public ShardId {
        if (index < 1 || index > count || count > MOST) {
            throw new ArgumentException("a shard is I/N, with I from 1 to N and N at most " + Numerals.grouped(MOST));
        }
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }

    /** Returns its first replicate. Rounding up gives replicate 0 to shard 1, even if some shards get none. */
    int first(long replicates) {
        return (int) Math.ceilDiv(replicates * (index - 1), count);
    }

    /** Returns the replicate after its last. */
    int end(long replicates) {
        return (int) Math.ceilDiv(replicates * index, count);
    }
}
