package org.tessera.core.distribution;

/** Inverts a discrete distribution by Chen and Asau's guide table: a start near the answer, then a step or two. */
final class GuideTable implements Inversion {
    static final int MOST_VALUES = 1 << 20;
    private static final int MOST_CDF_CALLS = 2048;

    private final Distribution distribution;
    private final double[] values;
    private final double[] cumulative;
    private final double below;
    private final int[] guide;

    /** Takes consecutive values of the support, the cdf at each, and the probability below the first. */
    GuideTable(Distribution distribution, double[] values, double[] cumulative, double below) {
        this.distribution = distribution;
        this.values = values;
        this.cumulative = cumulative;
        this.below = below;
        // A power of two makes u * length exact; many more slots than values make the search loop predictable.
        guide = new int[Math.max(1024, Integer.highestOneBit(values.length) * 4)];
        int at = 0;
        for (int slot = 0; slot < guide.length; slot++) {
            while (at < values.length - 1 && cumulative[at] < (double) slot / guide.length) {
                at++;
            }
            guide[slot] = at;
        }
    }

    /** Tabulates one or more consecutive values of the support. */
    static GuideTable of(Distribution distribution, double[] values) {
        double[] cumulative = new double[values.length];
        // The cdf is slow for large parameters, so a long table sums probabilities between calls.
        int stride = 1 + values.length / MOST_CDF_CALLS;
        for (int i = 0; i < values.length; i++) {
            cumulative[i] = i % stride == 0 || i == values.length - 1
                    ? distribution.cdf(values[i])
                    : cumulative[i - 1] + distribution.density(values[i]);
        }
        return new GuideTable(distribution, values, cumulative, distribution.cdf(Math.nextDown(values[0])));
    }

    @Override
    public void invert(double[] uniforms, int from, double[] out, int count) {
        double top = Math.min(cumulative[cumulative.length - 1], Math.nextDown(1.0));
        for (int i = 0; i < count; i++) {
            double u = uniforms[from + i];
            if (u > below && u <= top) {
                int at = guide[(int) (u * guide.length)];
                while (cumulative[at] < u) {
                    at++;
                }
                out[i] = values[at];
            } else {
                out[i] = Inversion.exact(distribution, u);
            }
        }
    }
}
