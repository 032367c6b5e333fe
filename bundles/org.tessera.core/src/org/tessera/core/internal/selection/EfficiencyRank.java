package org.tessera.core.internal.selection;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.MethodResult;
import org.tessera.core.result.OutputResult;

/** A method, and the geometric mean of its gains on the means of the outputs that can compare it with others. */
public record EfficiencyRank(MethodResult result, double gain, List<OutputResult> compared) {
    /**
     * Ranks unbiased results of several replicates, best first. One that saw no output vary, as with a rare event, is
     * left out, so that it does not keep those that did from being ranked.
     */
    public static List<EfficiencyRank> of(List<MethodResult> results) {
        List<MethodResult> varied = results.stream()
                .filter(method -> method.outputs().stream().anyMatch(EfficiencyRank::compares))
                .toList();
        List<Integer> outputs = IntStream.range(
                        0, varied.isEmpty() ? 0 : varied.getFirst().outputs().size())
                .filter(k -> varied.stream()
                        .allMatch(method -> compares(method.outputs().get(k))))
                .boxed()
                .toList();
        return varied.stream()
                .filter(any -> !outputs.isEmpty())
                .map(method -> {
                    List<OutputResult> own =
                            outputs.stream().map(method.outputs()::get).toList();
                    return new EfficiencyRank(
                            method,
                            Math.exp(own.stream()
                                    .mapToDouble(output -> Math.log(gainOn(method, output)))
                                    .average()
                                    .orElseThrow()),
                            own);
                })
                .sorted(Comparator.comparingDouble(EfficiencyRank::gain).reversed())
                .toList();
    }

    private static boolean compares(OutputResult output) {
        return output.sd().estimate() > 0 && output.mean().hasInterval();
    }

    /**
     * Replicates that all agree have no variance ratio, and may agree by luck. So their gain is read from their
     * interval.
     */
    private static double gainOn(MethodResult method, OutputResult output) {
        Estimate mean = output.mean();
        if (mean.varianceRatio() > 0 || method.method().equals("srs")) {
            return mean.varianceRatio() > 0 ? mean.varianceRatio() : 1;
        }
        double standardError = Math.max((mean.high() - mean.low()) / 4, Math.ulp(mean.estimate()));
        return Math.pow(output.sd().estimate() / standardError, 2) / method.size() / method.replicates();
    }
}
