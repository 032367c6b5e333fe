package org.tessera.core.internal.order;

/** The weight, the least value and the greatest value in each bin of a window, summed over samples. */
public final class WindowTally {
    private final Window window;
    /** Weight, least and greatest by turns, so that a bin is one cache line. */
    private final double[] bins;

    private double below;
    private double total;

    public WindowTally(Window window) {
        this.window = window;
        bins = new double[3 * window.bins()];
        for (int at = 0; at < bins.length; at += 3) {
            bins[at + 1] = Double.POSITIVE_INFINITY;
            bins[at + 2] = Double.NEGATIVE_INFINITY;
        }
    }

    /** Adds a sample, as this tally's window cut it. */
    public void add(Slice slice) {
        below += slice.below();
        total += slice.total();
        double[] runs = slice.runs();
        for (int i = 0; i < runs.length; i += 2) {
            double value = runs[i];
            int at = 3 * window.bin(value);
            bins[at] += runs[i + 1];
            if (value < bins[at + 1]) {
                bins[at + 1] = value;
            }
            if (value > bins[at + 2]) {
                bins[at + 2] = value;
            }
        }
    }

    /**
     * Returns the pooled quantile, taking each bin's values as evenly spaced, or NaN if it lies outside the window.
     *
     * @param count the number of values in all the samples
     */
    public double quantile(double p, double count) {
        double target = Math.clamp(p, 0.0, 1.0) * total;
        if (target < below) {
            return Double.NaN;
        }
        double before = below;
        double lastMidpoint = Double.NaN;
        double last = Double.NaN;
        for (int at = 0; at < bins.length; at += 3) {
            double weight = bins[at];
            if (weight == 0) {
                continue;
            }
            double halfPoint = Math.min(weight, total / count) / 2;
            double firstMidpoint = before + halfPoint;
            if (target <= firstMidpoint) {
                return Double.isNaN(last)
                        ? bins[at + 1]
                        : Ranking.between(last, bins[at + 1], (target - lastMidpoint) / (firstMidpoint - lastMidpoint));
            }
            before += weight;
            lastMidpoint = before - halfPoint;
            last = bins[at + 2];
            if (target < lastMidpoint) {
                return Ranking.between(bins[at + 1], last, (target - firstMidpoint) / (lastMidpoint - firstMidpoint));
            }
        }
        return target <= before ? last : Double.NaN;
    }
}
