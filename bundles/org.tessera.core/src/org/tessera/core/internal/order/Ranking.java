package org.tessera.core.internal.order;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import org.tessera.core.internal.work.Sharing;
import org.tessera.core.random.RandomStream;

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

    /** The fewest values that another thread takes at a time. */
    private static final int PIECE = 1 << 17;

    private static final int MOST_PIECES = 16;

    /** A bucket of up to this many equally weighted values is sorted by a network. */
    private static final int FEW = 4;

    private final int size;
    private final boolean weighted;
    private final double nominal;
    private final double[] values;

    /** Where in the sample each value stood, if it has a weight to look up. */
    private final int[] sources;

    private final int[] bucketOf;
    private final int[] starts;
    private final double[] weightBefore;
    private final boolean[] sorted;
    private double[] weights = {};
    private double origin;
    private double scale;

    /**
     * Makes room for samples of one size.
     *
     * @param wanted about how many quantiles will be asked of each
     * @param nominal what the weights sum to on average, or 0 if they are to be normalised
     */
    public Ranking(int size, int wanted, boolean weighted, double nominal) {
        this.nominal = nominal;
        this.size = size;
        this.weighted = weighted;
        // More buckets cost time to count, and fewer cost time to sort.
        int buckets = (int) Math.min(Math.min(2.0 * size, MOST_BUCKETS), 10 * Math.sqrt((wanted + 1.0) * size));
        values = new double[size + FEW];
        Arrays.fill(values, size, values.length, Double.MAX_VALUE);
        sources = new int[weighted ? size : 0];
        bucketOf = new int[size];
        starts = new int[buckets + 1];
        weightBefore = new double[weighted ? buckets + 1 : 0];
        sorted = new boolean[buckets];
    }

    /** Takes in the first values of a sample, from {@code min} to {@code max}. It borrows the weights. */
    public void load(double[] sample, double[] sampleWeights, double min, double max) {
        load(sample, sampleWeights, min, max, Sharing.ALONE);
    }

    /** The same, with help. Every value goes to the same place as without. */
    public void load(double[] sample, double[] sampleWeights, double min, double max, Sharing sharing) {
        weights = sampleWeights;
        spanBuckets(sample, min, max);
        Arrays.fill(starts, 0);
        Arrays.fill(sorted, false);
        if (sharing != Sharing.ALONE && size >= 2 * PIECE) {
            dealInPieces(sample, sharing);
            if (weighted) {
                weigh(new int[starts.length]);
            }
            return;
        }
        if (weighted) {
            assign(sample, 0, size);
            weigh(starts);
        } else {
            count(sample, 0, size, starts);
            accumulate();
        }
        deal(sample, 0, size, starts);
    }

    private void dealInPieces(double[] sample, Sharing sharing) {
        int[][] ends = new int[Math.min(MOST_PIECES, size / PIECE)][starts.length];
        IntUnaryOperator from = piece -> (int) ((long) size * piece / ends.length);
        sharing.each(ends.length, p -> count(sample, from.applyAsInt(p), from.applyAsInt(p + 1), ends[p]));
        // A bucket fills from its end, so the first piece has the last places.
        for (int bucket = 0, end = 0; bucket < starts.length; bucket++) {
            starts[bucket] = end;
            for (int piece = ends.length - 1; piece >= 0; piece--) {
                end += ends[piece][bucket];
                ends[piece][bucket] = end;
            }
        }
        sharing.each(ends.length, p -> deal(sample, from.applyAsInt(p), from.applyAsInt(p + 1), ends[p]));
    }

    private void count(double[] sample, int from, int end, int[] counts) {
        assign(sample, from, end);
        for (int i = from; i < end; i++) {
            counts[bucketOf[i]]++;
        }
    }

    private void assign(double[] sample, int from, int end) {
        for (int i = from; i < end; i++) {
            bucketOf[i] = bucket(sample[i]);
        }
    }

    /** Finds each bucket's end, which dealing then counts down to its start. */
    private void accumulate() {
        for (int bucket = 1, end = starts[0]; bucket < starts.length; bucket++) {
            end += starts[bucket];
            starts[bucket] = end;
        }
    }

    private void deal(double[] sample, int from, int end, int[] ends) {
        if (weighted) {
            for (int i = from; i < end; i++) {
                int at = --ends[bucketOf[i]];
                values[at] = sample[i];
                sources[at] = i;
            }
        } else {
            for (int i = from; i < end; i++) {
                values[--ends[bucketOf[i]]] = sample[i];
            }
        }
    }

    /** Spans the bulk of the values, so that a heavy tail does not crowd them all into one bucket. */
    private void spanBuckets(double[] sample, double min, double max) {
        double low = max;
        double high = min;
        for (int probe = 0; probe < Math.min(size, PROBES); probe++) {
            // Scattered, since even steps could meet the same cell of a design in every replicate.
            double value = sample[size <= PROBES ? probe : RandomStream.index(probe * 0x9E3779B97F4A7C15L, size)];
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        double margin = high > low ? (high - low) / 2 : max - min;
        origin = Math.max(min, low - margin);
        scale = Math.min(sorted.length / (Math.min(max, high + margin) - origin), Double.MAX_VALUE);
    }

    /** Sums the buckets' weights. It counts and finds their ends too, in the time that it waits for the additions. */
    private void weigh(int[] ends) {
        Arrays.fill(weightBefore, 0);
        for (int i = 0; i < size; i++) {
            int bucket = bucketOf[i];
            ends[bucket]++;
            weightBefore[bucket + 1] += weights[i];
        }
        double sum = 0;
        for (int bucket = 1, end = ends[0]; bucket < weightBefore.length; bucket++) {
            end += ends[bucket];
            ends[bucket] = end;
            sum += weightBefore[bucket];
            weightBefore[bucket] = sum;
        }
    }

    int bucket(double value) {
        return Math.max(0, Math.min(sorted.length - 1, (int) ((value - origin) * scale)));
    }

    /** Returns the quantile of each level. */
    public double[] quantiles(double[] levels) {
        double[] quantiles = new double[levels.length];
        for (int q = 0; q < levels.length; q++) {
            quantiles[q] = quantile(levels[q], levels[q]);
        }
        return quantiles;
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
            int above = rank == below ? below : below + 1;
            int first = bucket(values[below]);
            int last = bucket(values[above]);
            if (starts[last + 1] - starts[first] <= FEW) {
                sortFew(starts[first]);
            } else {
                sort(first);
                sort(last);
            }
            return between(values[below], values[above], rank - below);
        }
        double target = Math.clamp(p, 0.0, 1.0) * total();
        int found = Arrays.binarySearch(weightBefore, target);
        int bucket = bucket(values[Math.min(size - 1, starts[found >= 0 ? found : -found - 2])]);
        sort(bucket);
        int at = starts[bucket];
        double before = weightBefore[bucket];
        int last = starts[bucket + 1] - 1;
        // Well inside an atom there is no need to walk its values.
        if (values[at] == values[last]
                && target > before + weight(at)
                && target < weightBefore[bucket + 1] - weight(last)) {
            return values[at];
        }
        while (at < last && before + weight(at) < target) {
            before += weight(at++);
        }
        double past = target - (before + weight(at) / 2);
        int other = past < 0 ? at - 1 : at + 1;
        if (past == 0 || other < 0 || other == size) {
            return values[at];
        }
        double neighbour = value(other);
        return between(values[at], neighbour, Math.min(1, 2 * Math.abs(past) / (weight(at) + weight(other))));
    }

    static double between(double from, double to, double share) {
        return from + share * (to - from);
    }

    /** Returns the share of the weight at or below x. */
    double cdf(double x) {
        return weightUpTo(x) / total();
    }

    /** Returns the weight at or below x. */
    public double weightUpTo(double x) {
        int bucket = bucket(x);
        double weight = weightBefore(bucket);
        for (int i = starts[bucket]; i < starts[bucket + 1]; i++) {
            weight += values[i] <= x ? weight(i) : 0;
        }
        return weight;
    }

    /** Returns the greatest value that is x or less, or the least of all if there is none. */
    public double atMost(double x) {
        int rank = Math.max(0, starts[bucket(x) + 1] - 1);
        while (rank > 0 && value(rank) > x) {
            rank--;
        }
        return value(rank);
    }

    /** Returns the least value that is x or more, or the greatest of all if there is none. */
    public double atLeast(double x) {
        int rank = Math.min(size - 1, starts[bucket(x)]);
        sort(bucket(x));
        while (rank < size - 1 && values[rank] < x) {
            rank++;
        }
        return value(rank);
    }

    boolean weighted() {
        return weighted;
    }

    /** In the order of their buckets, and in no certain order within one. */
    double[] values() {
        return values;
    }

    double weight(int place) {
        return weighted ? weights[sources[place]] : 1;
    }

    /** Returns the place of a bucket's first value. */
    int start(int bucket) {
        return starts[bucket];
    }

    double weightBefore(int bucket) {
        return weighted ? weightBefore[bucket] : starts[bucket];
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

    double total() {
        return weighted ? weightBefore[weightBefore.length - 1] : size;
    }

    int size() {
        return size;
    }

    /** Returns the value that has so many before it. */
    double value(int rank) {
        sort(bucket(values[rank]));
        return values[rank];
    }

    private void sort(int bucket) {
        int from = starts[bucket];
        int to = starts[bucket + 1];
        if (to - from <= FEW && !weighted) {
            sortFew(from);
        } else if (!sorted[bucket]) {
            sorted[bucket] = true;
            PairSort.sort(values, sources, from, to);
        }
    }

    /** Has no branch to mispredict. It may reach into the next buckets, whose values stay in them. */
    private void sortFew(int from) {
        double a = Math.min(values[from], values[from + 1]);
        double b = Math.max(values[from], values[from + 1]);
        double c = Math.min(values[from + 2], values[from + 3]);
        double d = Math.max(values[from + 2], values[from + 3]);
        double second = Math.max(a, c);
        double third = Math.min(b, d);
        values[from] = Math.min(a, c);
        values[from + 1] = Math.min(second, third);
        values[from + 2] = Math.max(second, third);
        values[from + 3] = Math.max(b, d);
    }
}
