package org.tessera.experiment.result;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.FDistribution;
import org.tessera.core.result.MethodResult;

/** Says in plain words which method did best: the unbiased one whose means vary least for each evaluation. */
public final class Verdict {
    /**
     * A method's standing.
     *
     * @param gain the geometric mean of its means' variance ratios
     * @param exact on how many outputs its replicates all agreed, which leaves no ratio
     */
    private record Standing(MethodResult result, double gain, long exact) {}

    private Verdict() {}

    /** Returns a few sentences on a result. */
    public static String of(ExperimentResult result) {
        List<String> biased = result.results().stream()
                .filter(MethodResult::biased)
                .map(MethodResult::method)
                .toList();
        List<MethodResult> unbiased =
                result.results().stream().filter(method -> !method.biased()).toList();
        if (unbiased.isEmpty()) {
            return "No method is best: only unbiased methods are ranked, and none was run. Add lhs or sobol.";
        }
        String note = biased.isEmpty() ? "" : "Biased methods are not ranked (" + String.join(", ", biased) + "). ";
        List<MethodResult> ranked =
                unbiased.stream().filter(method -> method.replicates() > 1).toList();
        return note
                + (ranked.isEmpty() ? "No method is best: one replicate cannot show a method's error." : rank(ranked));
    }

    private static String rank(List<MethodResult> methods) {
        // An output that some method never saw vary, such as a rare event, cannot compare them.
        List<Integer> outputs = IntStream.range(0, methods.getFirst().outputs().size())
                .filter(k -> methods.stream()
                        .allMatch(method -> method.outputs().get(k).sd().estimate() > 0))
                .boxed()
                .toList();
        if (outputs.isEmpty()) {
            return "No method is best: no output varied enough to compare them.";
        }
        List<Standing> standings = methods.stream()
                .map(method -> standing(method, outputs))
                .sorted(Comparator.comparingLong(Standing::exact)
                        .thenComparingDouble(Standing::gain)
                        .reversed())
                .toList();
        Standing best = standings.getFirst();
        String subject = outputs.size() == 1
                ? "the mean of "
                        + best.result().outputs().get(outputs.getFirst()).name()
                : "the means of " + outputs.size() + " outputs, on average";
        String worth = best.exact() == outputs.size()
                ? "every replicate gave the same answer"
                : best.result().method().equals("srs")
                        ? "nothing gained on plain random sampling"
                        : "one of its evaluations is worth " + Figures.ratio(best.gain()) + " of plain random sampling";
        if (standings.size() == 1) {
            String name = best.result().method();
            return name.equals("srs")
                    ? "srs did best, as the only method ranked. Add lhs or sobol to see what they gain."
                    : name + " did best, as the only method ranked: for " + subject + ", " + worth + ".";
        }
        Standing second = standings.get(1);
        return best.result().method() + " did best: for " + subject + ", " + worth + "."
                + (tooClose(best, second)
                        ? " Its lead over " + second.result().method() + " is small enough to be chance."
                        : "");
    }

    private static Standing standing(MethodResult method, List<Integer> outputs) {
        double[] ratios = outputs.stream()
                .mapToDouble(k -> method.outputs().get(k).mean().varianceRatio())
                .filter(ratio -> ratio > 0)
                .toArray();
        return new Standing(
                method,
                Math.exp(Arrays.stream(ratios).map(Math::log).average().orElse(0)),
                outputs.size() - ratios.length);
    }

    /** The F test of two variances, two-sided at 5% since the winner was picked by the same data. */
    private static boolean tooClose(Standing best, Standing second) {
        var ratio =
                FDistribution.of(second.result().replicates() - 1, best.result().replicates() - 1);
        return best.exact() == second.exact() && ratio.survivalProbability(best.gain() / second.gain()) > 0.025;
    }
}
