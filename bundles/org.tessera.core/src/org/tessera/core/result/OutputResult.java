package org.tessera.core.result;

import java.util.ArrayList;
import java.util.List;

/**
 * The statistics of one output under one method.
 *
 * @param convergence how the error of the mean fell as replicates were added
 */
public record OutputResult(
        String name,
        Estimate mean,
        Estimate sd,
        List<Quantile> quantiles,
        Profile profile,
        List<Checkpoint> convergence) {
    public OutputResult {
        convergence = List.copyOf(convergence);
        quantiles = List.copyOf(quantiles);
    }

    OutputResult against(OutputResult baseline, double sizeRatio) {
        var compared = new ArrayList<Quantile>();
        for (int i = 0; i < quantiles.size(); i++) {
            Quantile own = quantiles.get(i);
            compared.add(new Quantile(
                    own.p(), own.value().against(baseline.quantiles.get(i).value(), sizeRatio)));
        }
        return new OutputResult(
                name,
                mean.against(baseline.mean, sizeRatio),
                sd.against(baseline.sd, sizeRatio),
                compared,
                profile,
                convergence);
    }
}
