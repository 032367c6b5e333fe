package org.tessera.core.internal.summary;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.tessera.core.result.Checkpoint;

/** One output's range, and the moments of each {@link Measure}, over consecutive replicates. */
public final class ReplicateMoments {
    private final PairwiseMoments pairwise = new PairwiseMoments();
    private double[] row = {};
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private boolean event = true;
    private double largestWeight;

    /** Adds the next replicate, with its number in the run. */
    public void add(int number, Replicate replicate, List<Measure> measures) {
        if (row.length == 0) {
            row = new double[measures.size() * Moments.STATE];
        }
        for (int m = 0; m < measures.size(); m++) {
            row[m * Moments.STATE] = measures.get(m).value().applyAsDouble(replicate);
        }
        pairwise.add(number, 1, row);
        SampleMoments moments = replicate.moments();
        widen(moments.min(), moments.max(), moments.event(), replicate.weights().largest());
    }

    /** Adds the replicates that come next. */
    public void add(ReplicateMoments later) {
        pairwise.add(later.pairwise);
        widen(later.min, later.max, later.event, later.largestWeight);
    }

    private void widen(double least, double greatest, boolean onlyEnds, double weight) {
        min = Math.min(min, least);
        max = Math.max(max, greatest);
        event &= onlyEnds;
        largestWeight = Math.max(largestWeight, weight);
    }

    /** Takes the place of a measure in the list that {@link #add} was given. */
    Moments moments(int measure) {
        return pairwise.moments(measure);
    }

    List<Checkpoint> checkpoints(int measure, double roundingScale) {
        return pairwise.checkpoints(measure, roundingScale);
    }

    double min() {
        return min;
    }

    double max() {
        return max;
    }

    /** Tells whether every value was 0 or 1. */
    boolean event() {
        return event;
    }

    /** Within a replicate, whose weights sum to 1. */
    double largestWeight() {
        return largestWeight;
    }

    void write(DataOutput out) throws IOException {
        pairwise.write(out);
        out.writeDouble(min);
        out.writeDouble(max);
        out.writeBoolean(event);
        out.writeDouble(largestWeight);
    }

    static ReplicateMoments read(DataInput in) throws IOException {
        var read = new ReplicateMoments();
        read.pairwise.read(in);
        read.widen(in.readDouble(), in.readDouble(), in.readBoolean(), in.readDouble());
        return read;
    }
}
