package org.tessera.core.internal.estimate;

/**
 * The running mean, sd and skewness of one statistic over replicates. Deviations are kept in units of the largest so
 * far, so that their cubes neither overflow nor vanish, as a library's would on outputs near 1e±103.
 */
final class Moments {
    private double count;
    private double mean;
    private double unit = Double.MIN_NORMAL;
    private double squares;
    private double cubes;

    void add(double value) {
        if (++count == 1) {
            mean = value;
            return;
        }
        double deviation = value - mean;
        if (Math.abs(deviation) > unit) {
            double larger = Math.scalb(2.0, Math.getExponent(deviation));
            double shrink = unit / larger;
            squares *= shrink * shrink;
            cubes *= shrink * shrink * shrink;
            unit = larger;
        }
        double step = deviation / count;
        double scaledStep = step / unit;
        double square = scaledStep * scaledStep * count * (count - 1);
        mean += step;
        cubes += scaledStep * (square * (count - 2) - 3 * squares);
        squares += square;
    }

    double mean() {
        return mean;
    }

    /** Divides by count - 1, so it is NaN for one value. */
    double sd() {
        return unit * Math.sqrt(squares / (count - 1));
    }

    /**
     * Returns the sd, or 0 if the values differ by rounding alone, as when they sum the same terms in another order.
     *
     * @param summed the size of the terms that each value sums
     */
    double spread(double summed) {
        return sd() <= Math.ulp(mean) + 1e-14 * summed ? 0 : sd();
    }

    double skewness() {
        return squares == 0 ? 0 : Math.sqrt(count) * cubes / (squares * Math.sqrt(squares));
    }

    /** Returns the root mean square deviation from a value, over count. */
    double rootMeanSquareAbout(double centre) {
        return Math.hypot(unit * Math.sqrt(squares / count), mean - centre);
    }
}
