package org.tessera.core.distribution;

/** The uniform distribution, whose inversion is cheaper than any table. */
record Uniform(double min, double max) implements Distribution {
    @Override
    public double quantile(double p) {
        return Math.max(min, Math.min(max, min * (1 - p) + max * p));
    }

    @Override
    public double cdf(double x) {
        return Math.clamp((x - min) / (max - min), 0.0, 1.0);
    }

    @Override
    public double density(double x) {
        return x < min || x > max ? 0 : 1 / (max - min);
    }

    @Override
    public double mean() {
        return quantile(0.5);
    }

    @Override
    public Inversion inversion() {
        return (uniforms, from, values, count) -> {
            System.arraycopy(uniforms, from, values, 0, count);
            for (int i = 0; i < count; i++) {
                values[i] = quantile(values[i]);
            }
        };
    }
}
