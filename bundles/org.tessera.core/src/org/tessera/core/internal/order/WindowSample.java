package org.tessera.core.internal.order;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.tessera.core.internal.Wire;

/** What falls in an output's {@link Windows} from some replicates, and the weight in the tail beyond each. */
public final class WindowSample {
    private static final int SHORT = 16;

    /** For each window the coarse and the fine weight below it, or above it if it is an upper one. */
    final double[] tails;

    /** Twice each value's bin, and one more if the weight is a fine part. */
    int[] slots;

    /** Values and their weights by turns. */
    double[] runs;

    int length;

    /** Makes an empty one, with room at first for so many values. */
    public WindowSample(int windows, int room) {
        tails = new double[2 * windows];
        slots = new int[room];
        runs = new double[2 * room];
    }

    public int length() {
        return length;
    }

    /** Adds a ranked sample. */
    public void add(Windows windows, Ranking sample) {
        for (int q = 0; q < windows.count(); q++) {
            Window window = windows.get(q);
            int first = sample.bucket(window.low());
            int after = sample.bucket(window.high()) + 1;
            int from = sample.start(first);
            int end = sample.start(after);
            double tail = window.upper() ? sample.total() - sample.weightBefore(after) : sample.weightBefore(first);
            tail += end - from <= SHORT && !sample.weighted()
                    ? cutShort(window, windows.firstBin(q), sample.values(), from, end)
                    : cut(window, windows.firstBin(q), sample, from, end);
            tails[2 * q] += sample.weighted() ? window.coarse(tail) : tail;
            tails[2 * q + 1] += sample.weighted() ? window.fine(tail) : 0;
        }
    }

    /** Takes in those of some values that are in a window, equal neighbours as one. Returns the weight in its tail. */
    private double cut(Window window, int firstBin, Ranking sample, int from, int end) {
        double[] values = sample.values();
        double tail = 0;
        for (int i = from; i < end; ) {
            double value = values[i];
            double weight = sample.weight(i++);
            while (i < end && values[i] == value) {
                weight += sample.weight(i++);
            }
            if (value < window.low() || value > window.high()) {
                tail += value > window.high() == window.upper() ? weight : 0;
            } else if (sample.weighted()) {
                int slot = 2 * (firstBin + window.bin(value));
                append(slot, value, window.coarse(weight));
                append(slot + 1, value, window.fine(weight));
            } else {
                append(2 * (firstBin + window.bin(value)), value, weight);
            }
        }
        return tail;
    }

    /** The same for a few values of weight 1, with sign bits in place of branches that could not be predicted. */
    private int cutShort(Window window, int firstBin, double[] values, int from, int end) {
        reserve(SHORT);
        int under = 0;
        int at = length;
        for (int i = from; i < end; i++) {
            double value = values[i] + 0.0;
            slots[at] = 2 * (firstBin + window.bin(value));
            runs[2 * at] = value;
            runs[2 * at + 1] = 1;
            int low = Ranking.isNegative(value - window.low());
            under += low;
            at += 1 - low - Ranking.isNegative(window.high() - value);
        }
        int over = end - from - under - (at - length);
        length = at;
        return window.upper() ? over : under;
    }

    private void reserve(int more) {
        if (length + more > slots.length) {
            slots = Arrays.copyOf(slots, 2 * length + more);
            runs = Arrays.copyOf(runs, 2 * slots.length);
        }
    }

    void append(int slot, double value, double weight) {
        reserve(1);
        slots[length] = slot;
        runs[2 * length] = value + 0.0;
        runs[2 * length + 1] = weight;
        length++;
    }

    /**
     * Returns the share of the weight at or below a point in window q.
     *
     * @param total the weight of the samples
     */
    public double cdf(Windows windows, int q, double x, double total) {
        boolean upper = windows.get(q).upper();
        double weight = tails[2 * q] + tails[2 * q + 1];
        for (int i = 0; i < length; i++) {
            int bin = slots[i] / 2;
            if (bin >= windows.firstBin(q) && bin < windows.firstBin(q + 1) && runs[2 * i] > x == upper) {
                weight += runs[2 * i + 1];
            }
        }
        return upper ? 1 - weight / total : weight / total;
    }

    public void write(DataOutput out) throws IOException {
        Wire.write(out, tails);
        Wire.write(out, Arrays.copyOf(runs, 2 * length));
        for (int i = 0; i < length; i++) {
            out.writeInt(slots[i]);
        }
    }

    /** Reads what {@link #write} wrote. */
    public static WindowSample read(DataInput in) throws IOException {
        double[] tails = Wire.doubles(in);
        var read = new WindowSample(tails.length / 2, 0);
        System.arraycopy(tails, 0, read.tails, 0, tails.length);
        read.runs = Wire.doubles(in);
        read.length = read.runs.length / 2;
        read.slots = new int[read.length];
        for (int i = 0; i < read.length; i++) {
            read.slots[i] = in.readInt();
        }
        return read;
    }
}
