package org.tessera.experiment.result;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.FDistribution;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.MethodResult;
import org.tessera.core.result.OutputResult;

/**
 * Says in plain words which method did best: the unbiased one whose means, in the base, vary least for each evaluation.
 */
public final class Verdict {
    /** A method, and the geometric mean of its gains on the means. */
    private record Standing(MethodResult result, double gain) {}

    private Verdict() {}

    /** Returns a few sentences on a result. */
    public static String of(ExperimentResult result) {
        List<MethodResult> base = result.results().stream()
                .filter(method -> method.scenario().isEmpty())
                .toList();
        List<String> biased = base.stream()
                .filter(MethodResult::biased)
                .map(MethodResult::method)
                .toList();
        List<MethodResult> unbiased =
                base.stream().filter(method -> !method.biased()).toList();
        if (unbiased.isEmpty()) {
            return "No method is best: only unbiased methods are ranked, and none was run. Add lhs or sobol.";
        }
        String note = biased.isEmpty() ? "" : "Biased methods are not ranked (" + String.join(", ", biased) + "). ";
        List<MethodResult> ranked =
                unbiased.stream().filter(method -> method.replicates() > 1).toList();
        if (ranked.isEmpty()) {
            return note + "No method is best: one replicate cannot show a method's error.";
        }
        // One that never saw a rare event must not keep those that did from being ranked.
        List<MethodResult> sighted = ranked.stream()
                .filter(method -> method.outputs().stream().anyMatch(Verdict::compares))
                .toList();
        List<String> blind = ranked.stream()
                .filter(method -> !sighted.contains(method))
                .map(MethodResult::method)
                .toList();
        return note
                + (sighted.isEmpty() || blind.isEmpty()
                        ? rank(ranked)
                        : "Too little was seen to rank " + String.join(", ", blind) + ". " + rank(sighted));
    }

    private static boolean compares(OutputResult output) {
        return output.sd().estimate() > 0 && output.mean().hasInterval();
    }

    private static String rank(List<MethodResult> methods) {
        // An output that some method never saw vary, such as a rare event, or cannot vouch for, cannot compare them.
        List<Integer> outputs = IntStream.range(0, methods.getFirst().outputs().size())
                .filter(k -> methods.stream()
                        .allMatch(method -> compares(method.outputs().get(k))))
                .boxed()
                .toList();
        if (outputs.isEmpty()) {
            return "No method is best: no output varied under every method, so nothing compares them.";
        }
        List<Standing> standings = methods.stream()
                .map(method -> standing(method, outputs))
                .sorted(Comparator.comparingDouble(Standing::gain).reversed())
                .toList();
        Standing best = standings.getFirst();
        List<OutputResult> compared =
                outputs.stream().map(best.result().outputs()::get).toList();
        String subject = compared.size() == 1
                ? "the mean of " + compared.getFirst().name()
                : "the means of " + compared.size() + " outputs, on average";
        String bound = compared.stream().allMatch(output -> output.mean().varianceRatio() > 0) ? "" : "at least ";
        boolean plain = best.result().method().equals("srs")
                && compared.stream().allMatch(output -> output.controls().isEmpty());
        String worth = plain
                ? "nothing gained on plain random sampling"
                : "one of its evaluations is worth " + bound + Figures.ratio(best.gain()) + " of plain random sampling";
        if (standings.size() == 1) {
            String name = best.result().method();
            return plain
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
        return new Standing(
                method,
                Math.exp(outputs.stream()
                        .mapToDouble(k -> Math.log(gain(method, method.outputs().get(k))))
                        .average()
                        .orElseThrow()));
    }

    /**
     * Replicates that all agree have no variance ratio, and may agree by luck. Their interval vouches for this much.
     */
    private static double gain(MethodResult method, OutputResult output) {
        Estimate mean = output.mean();
        if (mean.varianceRatio() > 0 || method.method().equals("srs")) {
            return mean.varianceRatio() > 0 ? mean.varianceRatio() : 1;
        }
        double standardError = Math.max((mean.high() - mean.low()) / 4, Math.ulp(mean.estimate()));
        return Math.pow(output.sd().estimate() / standardError, 2) / method.size() / method.replicates();
    }

    /** The F test of two variances, two-sided at 5% since the winner was picked by the same data. */
    private static boolean tooClose(Standing best, Standing second) {
        var ratio =
                FDistribution.of(second.result().replicates() - 1, best.result().replicates() - 1);
        return ratio.survivalProbability(best.gain() / second.gain()) > 0.025;
    }
}
