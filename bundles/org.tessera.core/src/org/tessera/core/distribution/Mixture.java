package org.tessera.core.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One of several distributions, each with a chance. */
final class Mixture implements Distribution {
    private final List<Distribution> parts = new ArrayList<>();
    private final double[] shares;

    /** Takes weights of any positive sum. A part of weight 0 is dropped. */
    Mixture(List<Distribution> all, double[] weights) {
        double total = Arrays.stream(weights).sum();
        IntStream.range(0, weights.length)
                .filter(i -> weights[i] > 0)
                .mapToObj(all::get)
                .forEach(parts::add);
        shares = Arrays.stream(weights)
                .filter(weight -> weight > 0)
                .map(weight -> weight / total)
                .toArray();
    }

    private double sum(ToDoubleFunction<Distribution> term) {
        double sum = 0;
        for (int i = 0; i < shares.length; i++) {
            sum += shares[i] * term.applyAsDouble(parts.get(i));
        }
        return sum;
    }

    /** The quantile lies among the parts' own. Bisection lands on an atom exactly. */
    private double search(ToDoubleFunction<Distribution> own, DoublePredicate reached) {
        var range = parts.stream().mapToDouble(own).summaryStatistics();
        return Numerics.least(range.getMin(), range.getMax(), reached);
    }

    @Override
    public double quantile(double p) {
        return p > 0.5 ? upperQuantile(1 - p) : search(part -> part.quantile(p), x -> cdf(x) >= p);
    }

    @Override
    public double upperQuantile(double q) {
        return q > 0.5 ? quantile(1 - q) : search(part -> part.upperQuantile(q), x -> q > 0 && survival(x) <= q);
    }

    @Override
    public double cdf(double x) {
        return Math.min(1, sum(part -> part.cdf(x)));
    }

    @Override
    public double survival(double x) {
        return Math.min(1, sum(part -> part.survival(x)));
    }

    /** Of the continuous parts alone, unless there are none. */
    @Override
    public double density(double x) {
        return sum(part -> part.discrete() == discrete() ? part.density(x) : 0);
    }

    @Override
    public double mean() {
        return sum(Distribution::mean);
    }

    @Override
    public boolean discrete() {
        return parts.stream().allMatch(Distribution::discrete);
    }

    @Override
    public boolean continuous() {
        return parts.stream().allMatch(Distribution::continuous);
    }

    /** Steps are found one by one and tabulated, as far as there are few enough. */
    @Override
    public Inversion inversion() {
        if (!discrete()) {
            return Distribution.super.inversion();
        }
        var values = DoubleStream.builder();
        double first = quantile(0x1p-24);
        double x = first;
        for (int count = 1; count < 1 << 14 && survival(x) > 0x1p-24; count++) {
            values.add(x);
            x = upperQuantile(survival(x) * (1 - 1e-12));
        }
        double[] steps = values.add(x).build().toArray();
        return new StepTable(this, steps, Arrays.stream(steps).map(this::cdf).toArray(), cdf(Math.nextDown(first)));
    }
}
