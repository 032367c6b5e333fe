package org.tessera.core.distribution;

/** Inverts a discrete distribution by Chen and Asau's guide table: a start near the answer, then a step or two. */
final class StepTable implements Inversion {
    private final Distribution distribution;
    private final double[] values;
    private final double[] cumulative;
    private final double below;
    private final int[] guide;

    /** Takes consecutive values of the support, the cdf at each, and the probability below the first. */
    StepTable(Distribution distribution, double[] values, double[] cumulative, double below) {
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
