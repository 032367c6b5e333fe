package org.tessera.core.internal.loops;

/**
 * One implementation of the hot loops. All of them give the same bits, so a run may change from one to another at any
 * moment. They are the loops that the JIT does not vectorise by itself, because they read the bits of a double
 * or sum a column. Those that return a boolean tell whether some value needs another way.
 */
public interface Loops {
    /** The coefficients in a row of a table: those of the even powers in rising order, and then those of the odd. */
    int TERMS = 8;

    /** A table's first two rows serve every tail below this. */
    double LEAST_TAIL = 0x1p-22;

    /** Value i is in lane i mod this, whatever the width of the processor's vectors. */
    int LANES = 8;

    /** A sum takes four values of each lane at a time, so that few additions wait for one another. */
    int STRIDE = 4 * LANES;

    /** log 2 in two parts; the first is short enough for its product with any exponent to be exact. */
    double LOG_2_HEAD = 0x1.62e42feep-1;

    double LOG_2_TAIL = 0x1.a39ef35793c76p-33;
    double PER_LOG_2 = 1.4426950408889634;

    /** Adding this rounds to a whole number and leaves it, as a biased exponent, in the lowest bits. */
    double TO_EXPONENT = 0x1.8p52 + 1023;

    /** The size below which e^x is a normal number. */
    double EXP_RANGE = 708;

    /**
     * Evaluates a table of polynomials at some uniforms. The exponent and leading mantissa bits of min(u, 1 - u) pick a
     * pair of rows, the second of which is for u above one half. The rest of the mantissa, as a fraction, is the
     * argument. The caller must replace any NaN.
     *
     * @param bits how many bits of the mantissa pick the pair
     */
    boolean polynomials(double[] rows, int bits, double[] uniforms, int from, double[] values, int count);

    /** Multiplies each result by 2^k, with k the whole number nearest x / log 2. Wrong unless |x| is in range. */
    boolean scale(double[] x, double[] results, int count);

    /** Sets each result to the f for which x = 2^k (1 + f), and 1 + f is within a factor √2 of 1. */
    void mantissas(double[] x, double[] results, int count);

    /** Adds k log 2 to each result, with the k of {@link #mantissas}. Wrong unless x is positive and normal. */
    boolean addExponents(double[] x, double[] results, int count);

    /**
     * Lowers each of {@link #LANES} least values to those of its lane, and raises the greatest ones that follow them.
     *
     * @param count a multiple of {@link #STRIDE}
     */
    void range(double[] values, int count, double[] lanes);

    /**
     * Adds to each of {@link #LANES} sums its lane's terms (value - centre) × scale, or else their squares.
     *
     * @param count a multiple of {@link #STRIDE}
     */
    void sum(double[] values, int count, double centre, double scale, boolean squared, double[] lanes);

    /** The same as {@link #sum}, with each term multiplied by its weight. */
    void weightedSum(
            double[] values, double[] weights, int count, double centre, double scale, boolean squared, double[] lanes);

    /** Draws uniforms from the SplitMix64 generator of a seed, whose values do not wait for one another. */
    void uniforms(long seed, double[] uniforms, int count);
}
