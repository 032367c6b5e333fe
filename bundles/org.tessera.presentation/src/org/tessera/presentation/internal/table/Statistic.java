package org.tessera.presentation.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.MethodResult;
import org.tessera.core.result.OutputResult;
import org.tessera.core.result.Quantile;
import org.tessera.presentation.internal.wording.NumberFormats;

/**
 * One of the things that are estimated of an output.
 *
 * @param index for a quantile, its index among the output's; otherwise 0
 */
public record Statistic(String name, Kind kind, int index) {
    /** Where an output's result holds it. */
    public enum Kind {
        MEAN,
        /** A scenario's mean minus the base's. */
        DIFFERENCE,
        SD,
        QUANTILE
    }

    /** Returns the statistics that any of some results has of an output, in the order of a table. */
    public static List<Statistic> of(List<MethodResult> results, int output) {
        var all = new ArrayList<>(List.of(new Statistic("mean", Kind.MEAN, 0)));
        if (results.stream()
                .anyMatch(result -> result.outputs().get(output).difference().isPresent())) {
            all.add(new Statistic("difference", Kind.DIFFERENCE, 0));
        }
        all.add(new Statistic("sd", Kind.SD, 0));
        List<Quantile> quantiles = results.getFirst().outputs().get(output).quantiles();
        for (int q = 0; q < quantiles.size(); q++) {
            all.add(new Statistic(NumberFormats.percent(quantiles.get(q).p()), Kind.QUANTILE, q));
        }
        return all;
    }

    /** Tells whether an output has this statistic: the base has no difference. */
    public boolean isIn(OutputResult output) {
        return kind != Kind.DIFFERENCE || output.difference().isPresent();
    }

    /** Returns this statistic's estimate. */
    public Estimate in(OutputResult output) {
        return switch (kind) {
            case MEAN -> output.mean();
            case DIFFERENCE -> output.difference().orElse(Estimate.NONE);
            case SD -> output.sd();
            case QUANTILE -> output.quantiles().get(index).value();
        };
    }
}
