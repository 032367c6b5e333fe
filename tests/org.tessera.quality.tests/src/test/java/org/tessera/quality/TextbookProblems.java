package org.tessera.quality;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;

/** Problems of each shape of distribution, whose truths are closed forms. */
final class TextbookProblems {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final String SHIFTED = "{ dist = 'normal(0, 1)', proposal = 'normal(0.3, 1.2)'";

    static final List<KnownProblem> ALL = List.of(
            ratio("smooth", 4, 12),
            KnownProblem.of(
                    "bounded",
                    true,
                    "u = { dist = 'uniform(0, 1)', count = 3 }",
                    "prod(u)",
                    1 / 8.0,
                    Math.sqrt(1 / 27.0 - 1 / 64.0),
                    y -> y <= 0 ? 0 : GammaDistribution.of(3, 1).survivalProbability(-Math.log(y))),
            ratio("skewed", 1, 5),
            KnownProblem.of(
                    "jump",
                    false,
                    "u = { dist = 'uniform(0, 1)', count = 2 }\nz = " + SHIFTED + " }",
                    "z + 3 * (sum(u) > 1.2)",
                    3 * 0.32,
                    Math.sqrt(1 + 9 * 0.32 * 0.68),
                    y -> 0.68 * NORMAL.cumulativeProbability(y) + 0.32 * NORMAL.cumulativeProbability(y - 3)),
            KnownProblem.of(
                    "discrete",
                    false,
                    "a = 'poisson(3)'\nb = 'poisson(4)'",
                    "a + b",
                    7,
                    Math.sqrt(7),
                    y -> PoissonDistribution.of(7).cumulativeProbability((int) Math.floor(y))),
            KnownProblem.of(
                            "one input",
                            false,
                            "z = " + SHIFTED + " }\n[values]\nk = 1",
                            "exp(k * z)",
                            Math.exp(0.5),
                            Math.sqrt(Math.E * (Math.E - 1)),
                            y -> y <= 0 ? 0 : NORMAL.cumulativeProbability(Math.log(y)))
                    .withScenario("k = 1.1", Math.exp(1.21 / 2) - Math.exp(0.5)),
            KnownProblem.of(
                    "50 inputs",
                    true,
                    "x = { dist = 'exponential(mean=1)', count = 50 }",
                    "sum(x)^2",
                    50 * 51,
                    Math.sqrt(50 * 51 * (52 * 53 - 50 * 51)),
                    y -> GammaDistribution.of(50, 1).cumulativeProbability(Math.sqrt(Math.max(0, y)))),
            correlated(0.6),
            queue(4, 1.25));

    private TextbookProblems() {}

    /** One gamma input over another has a beta prime distribution, whose tail falls like y^-b. */
    private static KnownProblem ratio(String name, int a, int b) {
        return KnownProblem.of(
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
        return KnownProblem.of(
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
        return KnownProblem.of(
                "queue",
                false,
                "interarrival = 'exponential(mean=1)'\nservice = 'exponential(mean=" + 1 / serviceRate
                        + ")'\n[model]\nuse = 'queue(customers=" + customers + ")'",
                "duration",
                mean,
                Math.sqrt(over.applyAsDouble(k -> k * (k + 1) / rate / rate) - mean * mean),
                y -> over.applyAsDouble(k -> GammaDistribution.of(k, 1 / rate).cumulativeProbability(y)));
    }
}
