package org.tessera.experiment.result;

import java.util.ArrayList;
import java.util.List;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.OutputResult;

/**
 * One of the things that are estimated of every output.
 *
 * @param place 0 for the mean, 1 for the sd, and from 2 the quantiles
 */
public record Statistic(String name, int place) {
    /** Returns the statistics of an output, in the order of a table. */
    public static List<Statistic> of(OutputResult output) {
        var all = new ArrayList<>(List.of(new Statistic("mean", 0), new Statistic("sd", 1)));
        output.quantiles().forEach(quantile -> all.add(new Statistic(Figures.percent(quantile.p()), all.size())));
        return all;
    }

    /** Returns this statistic's estimate. */
    public Estimate in(OutputResult output) {
        return place == 0
                ? output.mean()
                : place == 1 ? output.sd() : output.quantiles().get(place - 2).value();
    }
}
