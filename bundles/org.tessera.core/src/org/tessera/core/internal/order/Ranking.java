package org.tessera.core.internal.order;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Finds quantiles of a sample without sorting it all: the values are dealt into ordered buckets, and a bucket is sorted
 * when a rank in it is first wanted. Reusable, by one thread.
 *
 * <p>Weights are empty when all are equal, and each value then weighs 1. Under importance sampling they sum to their
 * nominal total only on average, so a level above one half is measured from the top, and any other from the bottom.
 */
public final class Ranking {
    private static final int MOST_BUCKETS = 4096;
    private static final int PROBES = 32;
    private static final int FEW = 8;

    private final int size;
    private final boolean weighted;
    private final double nominal;
    private final double[] values;
    private final double[] weights;
    private final int[] bucketOf;
    private final int[] starts;
    private final double[] weightBefore;
    private final boolean[] sorted;
    private double[] runs = new double[64];
    private double origin;
    private double scale;

    /**
     * Makes room for samples of one size.
     *
     * @param nominal what the weights sum to on average, or 0 if they are to be normalised
     */
    public Ranking(int size, boolean weighted, double nominal) {
        this.nominal = nominal;
        this.size = size;
        this.weighted = weighted;
        int buckets = (int) Math.min(2L * size, MOST_BUCKETS);
        values = new double[size];
        weights = new double[weighted ? size : 0];
        bucketOf = new int[size];
        starts = new int[buckets + 1];
        weightBefore = new double[weighted ? buckets + 1 : 0];
        sorted = new boolean[buckets];
    }

    /** Takes in the first values of a sample, which all lie from {@code min} to {@code max}. */
    public void load(double[] sample, double[] sampleWeights, double min, double max) {
        spanBuckets(sample, min, max);
        Arrays.fill(starts, 0);
        Arrays.fill(sorted, false);
        for (int i = 0; i < size; i++) {
            bucketOf[i] = bucket(sample[i]);
        }
        for (int bucket : bucketOf) {
            starts[bucket]++;
        }
        // Each bucket's end, which dealing then counts down to its start.
        for (int bucket = 1, end = starts[0]; bucket < starts.length; bucket++) {
            end += starts[bucket];
            starts[bucket] = end;
        }
        if (weighted) {
            dealWeighted(sample, sampleWeights);
        } else {
            for (int i = 0; i < size; i++) {
                values[--starts[bucketOf[i]]] = sample[i];
            }
        }
    }

    /** Spans the bulk of the values, so that a heavy tail does not crowd them all into one bucket. */
    private void spanBuckets(double[] sample, double min, double max) {
        double low = max;
        double high = min;
        for (int i = 0; i < size; i += 1 + size / PROBES) {
            low = Math.min(low, sample[i]);
            high = Math.max(high, sample[i]);
        }
        double margin = high > low ? (high - low) / 2 : max - min;
        origin = Math.max(min, low - margin);
        scale = Math.min(sorted.length / (Math.min(max, high + margin) - origin), Double.MAX_VALUE);
    }

    private void dealWeighted(double[] sample, double[] sampleWeights) {
        Arrays.fill(weightBefore, 0);
        for (int i = 0; i < size; i++) {
            int at = --starts[bucketOf[i]];
            values[at] = sample[i];
            weights[at] = sampleWeights[i];
            weightBefore[bucketOf[i] + 1] += sampleWeights[i];
        }
        for (int bucket = 1; bucket < weightBefore.length; bucket++) {
            weightBefore[bucket] += weightBefore[bucket - 1];
        }
    }

    private int bucket(double value) {
        return Math.max(0, Math.min(sorted.length - 1, (int) ((value - origin) * scale)));
    }

    /** Returns the quantile of a p near some level, measured from that level's end. */
    public double quantile(double level, double p) {
        return quantile(nominal == 0 ? p : (p * nominal - missing(level)) / total());
    }

    /** Returns the weight to count below the whole sample, so that the weight above a value is as it was drawn. */
    private double missing(double level) {
        return nominal > 0 && level > 0.5 ? nominal - total() : 0;
    }

    /** Interpolates the sorted values at their midpoint cumulative weights; past the outermost, returns that value. */
    public double quantile(double p) {
        if (!weighted) {
            double rank = Math.max(0, Math.min(size - 1, p * size - 0.5));
            int below = (int) rank;
            return rank == below ? value(below) : between(value(below), value(below + 1), rank - below);
        }
        double target = Math.clamp(p, 0.0, 1.0) * total();
        int found = Arrays.binarySearch(weightBefore, target);
        int bucket = bucket(values[Math.min(size - 1, starts[found >= 0 ? found : -found - 2])]);
        sort(bucket);
        int at = starts[bucket];
        double before = weightBefore[bucket];
        while (at < starts[bucket + 1] - 1 && before + weights[at] < target) {
            before += weights[at++];
        }
        double past = target - (before + weights[at] / 2);
        int other = past < 0 ? at - 1 : at + 1;
        if (past == 0 || other < 0 || other == size) {
            return values[at];
        }
        double neighbour = value(other);
        return between(values[at], neighbour, Math.min(1, 2 * Math.abs(past) / (weights[at] + weights[other])));
    }

    static double between(double from, double to, double share) {
        return from + share * (to - from);
    }

    /** Returns the share of the weight at or below x. */
    double cdf(double x) {
        return slice(x, x).cdf(x);
    }

    /** Returns the least value that is x or more; x must not exceed them all. */
    double atLeast(double x) {
        int rank = starts[bucket(x)];
        sort(bucket(x));
        while (rank < size - 1 && values[rank] < x) {
            rank++;
        }
        return value(rank);
    }

    /** Returns {@link #slice(double, double)} measured from a level's end. */
    Slice slice(double level, double low, double high) {
        Slice slice = slice(low, high);
        return nominal == 0 ? slice : new Slice(slice.below() + missing(level), slice.runs(), nominal);
    }

    /** Returns the values from {@code low} to {@code high}, and the weight below them. */
    Slice slice(double low, double high) {
        int first = bucket(low);
        int end = starts[bucket(high) + 1];
        double below = weighted ? weightBefore[first] : starts[first];
        int length = 0;
        double last = Double.NaN;
        for (int i = starts[first]; i < end; i++) {
            double value = values[i];
            double weight = weighted ? weights[i] : 1;
            // Sign bits, because which side of an edge a value is on cannot be predicted.
            int under = isNegative(value - low);
            int inside = 1 - under - isNegative(high - value);
            below += under * weight;
            if (value == last) {
                runs[length - 2 * inside + 1] += weight;
                continue;
            }
            if (length + 4 > runs.length) {
                runs = Arrays.copyOf(runs, 2 * runs.length);
            }
            runs[length] = value;
            runs[length + 1] = weight;
            length += 2 * inside;
            last = value;
        }
        return new Slice(below, Arrays.copyOf(runs, length), total());
    }

    /** Returns 1 or 0, without a branch that could not be predicted. */
    public static int isNegative(double difference) {
        return (int) (Double.doubleToRawLongBits(difference + 0.0) >>> 63);
    }

    /** Returns the values from {@code low} to {@code high} that occur more than once, in order. */
    double[] repeated(double low, double high) {
        var repeated = DoubleStream.builder();
        double last = Double.NaN;
        for (int i = starts[bucket(low)] + 1, end = starts[bucket(high) + 1]; i < end; i++) {
            double value = value(i);
            if (value != last && value == value(i - 1) && value >= low && value <= high) {
                last = value;
                repeated.add(value + 0.0);
            }
        }
        return repeated.build().toArray();
    }

    private double total() {
        return weighted ? weightBefore[weightBefore.length - 1] : size;
    }

    private double value(int rank) {
        sort(bucket(values[rank]));
        return values[rank];
    }

    private void sort(int bucket) {
        if (sorted[bucket]) {
            return;
        }
        sorted[bucket] = true;
        int from = starts[bucket];
        int to = starts[bucket + 1];
        if (weighted) {
            PairSort.sort(values, weights, from, to);
        } else if (to - from > FEW) {
            Arrays.sort(values, from, to);
        } else {
            for (int i = from + 1; i < to; i++) {
                // An insertion that always goes all the way, so that no comparison is a branch.
                double value = values[i];
                for (int j = i; j > from; j--) {
                    values[j] = Math.max(values[j - 1], value);
                    value = Math.min(values[j - 1], value);
                }
                values[from] = value;
            }
        }
    }
}
