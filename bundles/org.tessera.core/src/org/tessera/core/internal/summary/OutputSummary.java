package org.tessera.core.internal.summary;

import java.util.List;
import org.tessera.core.result.Checkpoint;

/** All that a run has accumulated of one output. It is good until the run takes another replicate. */
public record OutputSummary(ReplicateMoments replicates, PooledValues values) {
    public ReplicateShape shape() {
        return values.shape();
    }

    /** Returns the moments of a measure over the replicates. */
    public Moments moments(Measure measure) {
        return replicates.moments(shape().placeOf(measure));
    }

    /** Returns the standard error of a measure's mean as the run went on. See {@link Moments#spread}. */
    public List<Checkpoint> checkpoints(Measure measure, double roundingScale) {
        return replicates.checkpoints(shape().placeOf(measure), roundingScale);
    }

    /** The squares are those of the weights of the whole run, and the largest is that within a replicate. */
    public WeightSummary weights() {
        return new WeightSummary(
                moments(WeightSummary.SQUARES).mean() / values.replicates(),
                replicates.largestWeight(),
                1,
                shape().reweighted());
    }

    public double min() {
        return replicates.min();
    }

    public double max() {
        return replicates.max();
    }

    /** Tells whether every value was 0 or 1. */
    public boolean event() {
        return replicates.event();
    }
}
