package org.tessera.core.distribution;

/**
 * A distribution on [0, 1], stretched to run from {@code min} to {@code max}.
 *
 * @param mirror the distribution of 1 minus {@code unit}. Each half is measured from its own end, so a value next to a
 *     bound of 0 keeps its relative accuracy
 */
record Rescaled(double min, double max, ContinuousAdapter unit, ContinuousAdapter mirror) implements Distribution {
    @Override
    public double quantile(double p) {
        return p > 0.5 ? upperQuantile(1 - p) : min + width() * unit.quantile(p);
    }

    @Override
    public double upperQuantile(double q) {
        return q > 0.5 ? quantile(1 - q) : max - width() * mirror.quantile(q);
    }

    @Override
    public double cdf(double x) {
        return unit.cdf((x - min) / width());
    }

    @Override
    public double survival(double x) {
        return mirror.cdf((max - x) / width());
    }

    @Override
    public double density(double x) {
        return unit.density((x - min) / width()) / width();
    }

    @Override
    public double mean() {
        return min + width() * unit.mean();
    }

    @Override
    public Inversion inversion() {
        return PolynomialTable.of(
                this,
                (upper, tail, guess) -> upper
                        ? max - width() * mirror.solve(false, tail, (max - guess) / width())
                        : min + width() * unit.solve(false, tail, (guess - min) / width()));
    }

    private double width() {
        return max - min;
    }
}
