package org.tessera.core.internal.estimate;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.tessera.core.result.Checkpoint;

/** One output's range, and the moments of its replicates' own statistics, over consecutive replicates. */
public final class Totals {
    /** The statistics of a replicate, before its quantiles. */
    enum Column {
        /** With any control variates, unlike the next. */
        MEAN,
        PLAIN_MEAN,
        DIFFERENCE,
        DEVIATION,
        SD,
        VARIANCE,
        SQUARED_WEIGHTS,
        /** What the weights lack of 1. */
        SHORTFALL,
        SHORTFALL_BY_SQUARE
    }

    private static final int FIRST_QUANTILE = Column.values().length;

    private final Cascade cascade = new Cascade();
    private double[] row = {};
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private boolean event = true;
    private double largestWeight;

    /**
     * Adds the next replicate.
     *
     * @param mean that of the spread, adjusted by any control variates
     * @param baseMean the same of the base model
     */
    public void add(int replicate, Spread spread, Weights weights, double mean, double baseMean, double[] quantiles) {
        if (row.length == 0) {
            row = new double[(FIRST_QUANTILE + quantiles.length) * Moments.STATE];
        }
        set(Column.MEAN, mean);
        set(Column.PLAIN_MEAN, spread.mean());
        set(Column.DIFFERENCE, mean - baseMean);
        set(Column.DEVIATION, spread.deviation());
        double sd = weights.corrected(spread.deviation());
        set(Column.SD, sd);
        set(Column.VARIANCE, sd * sd);
        set(Column.SQUARED_WEIGHTS, weights.squares());
        set(Column.SHORTFALL, 1 - weights.total());
        set(Column.SHORTFALL_BY_SQUARE, (1 - weights.total()) * spread.mean() * spread.mean());
        for (int q = 0; q < quantiles.length; q++) {
            row[(FIRST_QUANTILE + q) * Moments.STATE] = quantiles[q];
        }
        cascade.add(replicate, 1, row);
        widen(spread.min(), spread.max(), spread.event(), weights.largest());
    }

    private void set(Column column, double value) {
        row[column.ordinal() * Moments.STATE] = value;
    }

    /** Adds the replicates that come next. */
    public void add(Totals later) {
        cascade.add(later.cascade);
        widen(later.min, later.max, later.event, later.largestWeight);
    }

    private void widen(double least, double greatest, boolean onlyEnds, double weight) {
        min = Math.min(min, least);
        max = Math.max(max, greatest);
        event &= onlyEnds;
        largestWeight = Math.max(largestWeight, weight);
    }

    Moments moments(Column column) {
        return cascade.moments(column.ordinal());
    }

    Moments quantile(int q) {
        return cascade.moments(FIRST_QUANTILE + q);
    }

    List<Checkpoint> checkpoints(double summed) {
        return cascade.checkpoints(Column.MEAN.ordinal(), summed);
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
        cascade.write(out);
        out.writeDouble(min);
        out.writeDouble(max);
        out.writeBoolean(event);
        out.writeDouble(largestWeight);
    }

    static Totals read(DataInput in) throws IOException {
        var totals = new Totals();
        totals.cascade.read(in);
        totals.widen(in.readDouble(), in.readDouble(), in.readBoolean(), in.readDouble());
        return totals;
    }
}
