package org.tessera.core.distribution;

/** The uniform distribution, whose inversion is cheaper than any table. */
record Uniform(double min, double max) implements Distribution {
    @Override
    public double quantile(double p) {
        return Math.clamp(min * (1 - p) + max * p, min, max);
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
            for (int i = 0; i < count; i++) {
                double u = uniforms[from + i];
                double x = min * (1 - u) + max * u;
                // The test also catches a coordinate outside the cube, which exact inversion refuses.
                values[i] = x > min && x < max ? x : Inversion.exact(this, u);
            }
        };
    }
}
