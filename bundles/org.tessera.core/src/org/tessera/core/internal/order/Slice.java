package org.tessera.core.internal.order;

/**
 * The part of a sample that falls in a {@link Window}.
 *
 * @param below the weight below the window
 * @param runs values and their weights by turns, in no particular order; equal neighbours are merged
 * @param total the weight of the whole sample
 */
public record Slice(double below, double[] runs, double total) {
    /** Returns the sample's cdf at a point in the window. */
    public double cdf(double x) {
        double weight = below;
        for (int i = 0; i < runs.length; i += 2) {
            weight += runs[i] <= x ? runs[i + 1] : 0;
        }
        return weight / total;
    }
}
