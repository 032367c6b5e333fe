package org.tessera.experiment.wording;

import java.util.ArrayList;
import java.util.List;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.MethodResult;
import org.tessera.core.result.OutputResult;
import org.tessera.core.result.Quantile;

/**
 * One of the things that are estimated of an output.
 *
 * @param place {@link #MEAN}, {@link #SD}, {@link #DIFFERENCE}, or else the quantile's place from 0
 */
public record Statistic(String name, int place) {
    public static final int MEAN = -3;
    public static final int DIFFERENCE = -2;
    public static final int SD = -1;

    /** Returns the statistics that any of some results has of an output, in the order of a table. */
    public static List<Statistic> of(List<MethodResult> results, int output) {
        var all = new ArrayList<>(List.of(new Statistic("mean", MEAN)));
        if (results.stream()
                .anyMatch(result -> result.outputs().get(output).difference().isPresent())) {
            all.add(new Statistic("difference", DIFFERENCE));
        }
        all.add(new Statistic("sd", SD));
        List<Quantile> quantiles = results.getFirst().outputs().get(output).quantiles();
        for (int q = 0; q < quantiles.size(); q++) {
            all.add(new Statistic(Figures.percent(quantiles.get(q).p()), q));
        }
        return all;
    }

    /** Tells whether an output has this statistic: the base has no difference. */
    public boolean isIn(OutputResult output) {
        return place != DIFFERENCE || output.difference().isPresent();
    }

    /** Returns this statistic's estimate. */
    public Estimate in(OutputResult output) {
        return switch (place) {
            case MEAN -> output.mean();
            case DIFFERENCE -> output.difference().orElse(Estimate.NONE);
            case SD -> output.sd();
            default -> output.quantiles().get(place).value();
        };
    }
}
