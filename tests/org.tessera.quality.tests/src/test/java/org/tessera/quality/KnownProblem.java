package org.tessera.quality;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;

/**
 * A model whose output has a known distribution.
 *
 * @param tables the experiment's, up to its outputs
 * @param smooth whether the output is a smooth function of several inputs
 * @param cdf that of the output
 */
record KnownProblem(
        String name, boolean smooth, String tables, String formula, double mean, double sd, DoubleUnaryOperator cdf) {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final String SHIFTED = "{ dist = 'normal(0, 1)', proposal = 'normal(0.3, 1.2)'";

    static final List<KnownProblem> ALL = List.of(
            ratio("smooth", 4, 12),
            new KnownProblem(
                    "bounded",
                    true,
                    "u = { dist = 'uniform(0, 1)', count = 3 }",
                    "prod(u)",
                    1 / 8.0,
                    Math.sqrt(1 / 27.0 - 1 / 64.0),
                    y -> y <= 0 ? 0 : GammaDistribution.of(3, 1).survivalProbability(-Math.log(y))),
            ratio("skewed", 1, 5),
            new KnownProblem(
                    "jump",
                    false,
                    "u = { dist = 'uniform(0, 1)', count = 2 }\nz = " + SHIFTED + " }",
                    "z + 3 * (sum(u) > 1.2)",
                    3 * 0.32,
                    Math.sqrt(1 + 9 * 0.32 * 0.68),
                    y -> 0.68 * NORMAL.cumulativeProbability(y) + 0.32 * NORMAL.cumulativeProbability(y - 3)),
            new KnownProblem(
                    "discrete",
                    false,
                    "a = 'poisson(3)'\nb = 'poisson(4)'",
                    "a + b",
                    7,
                    Math.sqrt(7),
                    y -> PoissonDistribution.of(7).cumulativeProbability((int) Math.floor(y))),
            new KnownProblem(
                    "one input",
                    false,
                    "z = " + SHIFTED + " }",
                    "exp(z)",
                    Math.exp(0.5),
                    Math.sqrt(Math.E * (Math.E - 1)),
                    y -> y <= 0 ? 0 : NORMAL.cumulativeProbability(Math.log(y))),
            new KnownProblem(
                    "50 inputs",
                    true,
                    "x = { dist = 'exponential(mean=1)', count = 50 }",
                    "sum(x)^2",
                    50 * 51,
                    Math.sqrt(50 * 51 * (52 * 53 - 50 * 51)),
                    y -> GammaDistribution.of(50, 1).cumulativeProbability(Math.sqrt(Math.max(0, y)))),
            correlated(0.6),
            queue(4, 1.25));

    /** One gamma input over another has a beta prime distribution, whose tail falls like y^-b. */
    private static KnownProblem ratio(String name, int a, int b) {
        return new KnownProblem(
                name,
                true,
                "a = { dist = 'gamma(shape=" + a + ", scale=1)', proposal = 'gamma(shape=" + a + ", scale=1.2)' }\n"
                        + "b = 'gamma(shape=" + b + ", scale=1)'",
                "a / b",
                a / (b - 1.0),
                Math.sqrt(a * (a + b - 1.0) / (b - 2)) / (b - 1),
                y -> y <= 0 ? 0 : BetaDistribution.of(a, b).cumulativeProbability(y / (1 + y)));
    }

    /** The square of a normal sum whose mean is 1. */
    private static KnownProblem correlated(double rank) {
        double variance = 2 + 4 * Math.sin(Math.PI * rank / 6);
        var sum = NormalDistribution.of(1, Math.sqrt(variance));
        return new KnownProblem(
                "correlated",
                true,
                "a = 'normal(0, 1)'\nb = 'normal(1, 1)'\n[[correlation]]\ninputs = ['a', 'b']\nrank = " + rank,
                "(a + b)^2",
                1 + variance,
                Math.sqrt(2 * variance * variance + 4 * variance),
                y -> y <= 0 ? 0 : sum.probability(-Math.sqrt(y), Math.sqrt(y)));
    }

    /**
     * The time until the last customer of an M/M/1 queue leaves, with arrivals at rate 1. Uniformised, the chain takes
     * steps at a constant rate, so the time is a mixture of Erlang distributions.
     */
    private static KnownProblem queue(int customers, double serviceRate) {
        double rate = 1 + serviceRate;
        double[] ends = new double[200];
        double[][] chance = new double[customers + 1][customers + 1];
        chance[0][0] = 1;
        for (int step = 1; step < ends.length; step++) {
            double[][] next = new double[customers + 1][customers + 1];
            for (int come = 0; come <= customers; come++) {
                for (int gone = 0; gone <= come; gone++) {
                    next[Math.min(customers, come + 1)][gone] += chance[come][gone] / rate;
                    next[come][Math.min(come, gone + 1)] += chance[come][gone] * serviceRate / rate;
                }
            }
            ends[step] = next[customers][customers];
            next[customers][customers] = 0;
            chance = next;
        }
        ToDoubleFunction<IntToDoubleFunction> over = term -> IntStream.range(1, ends.length)
                .mapToDouble(k -> ends[k] * term.applyAsDouble(k))
                .sum();
        double mean = over.applyAsDouble(k -> k / rate);
        return new KnownProblem(
                "queue",
                false,
                "interarrival = 'exponential(mean=1)'\nservice = 'exponential(mean=" + 1 / serviceRate
                        + ")'\n[model]\nuse = 'queue(customers=" + customers + ")'",
                "duration",
                mean,
                Math.sqrt(over.applyAsDouble(k -> k * (k + 1) / rate / rate) - mean * mean),
                y -> over.applyAsDouble(k -> GammaDistribution.of(k, 1 / rate).cumulativeProbability(y)));
    }

    static KnownProblem named(String name) {
        return ALL.stream()
                .filter(problem -> problem.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the least y whose cdf reaches p, by bisection to the last bit. */
    double quantile(double p) {
        double low = mean - 20 * sd;
        double high = mean + 20 * sd;
        for (double middle = mean; middle > low && middle < high; middle = (low + high) / 2) {
            if (cdf.applyAsDouble(middle) < p) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** Returns the experiment. Its second output is an event whose chance is 1%, or just under at an atom. */
    String text(String method, String settings) {
        return "[inputs]\n" + tables + "\n[outputs]\ny = '" + formula + "'\nrare = 'y > " + quantile(0.99)
                + "'\n[run]\nmethods = ['" + method + "']\nquantiles = [0.5, 0.95]\n" + settings;
    }

    /** Returns the mean, the sd, the median, the 95th percentile and the event's chance. */
    double[] truths() {
        return new double[] {mean, sd, quantile(0.5), quantile(0.95), 1 - cdf.applyAsDouble(quantile(0.99))};
    }
}
