package org.tessera.core.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The statistics of one output under one method.
 *
 * @param difference in a scenario, its mean minus the base's
 * @param controls the coefficient of each control variate that adjusts the mean
 * @param convergence how the error of the mean fell as replicates were added
 * @param element its place in a vector, if it has one
 */
public record OutputResult(
        String name,
        Estimate mean,
        Estimate sd,
        List<Quantile> quantiles,
        Optional<Estimate> difference,
        Map<String, Double> controls,
        Profile profile,
        List<Checkpoint> convergence,
        Optional<VectorElement> element) {
    /**
     * Makes a result with all its parts.
     *
     * @since 0.2
     */
    public OutputResult {
        convergence = List.copyOf(convergence);
        controls = Collections.unmodifiableMap(new LinkedHashMap<>(controls));
        quantiles = List.copyOf(quantiles);
    }

    /** Makes the result of an output that is no element of a vector. */
    public OutputResult(
            String name,
            Estimate mean,
            Estimate sd,
            List<Quantile> quantiles,
            Optional<Estimate> difference,
            Map<String, Double> controls,
            Profile profile,
            List<Checkpoint> convergence) {
        this(name, mean, sd, quantiles, difference, controls, profile, convergence, Optional.empty());
    }

    /**
     * Returns its place in a vector, if it has one.
     *
     * @since 0.2
     */
    @Override
    public Optional<VectorElement> element() {
        return element;
    }

    OutputResult against(OutputResult baseline, double sizeRatio) {
        var compared = new ArrayList<Quantile>();
        for (int i = 0; i < quantiles.size(); i++) {
            Quantile own = quantiles.get(i);
            compared.add(new Quantile(
                    own.p(), own.value().against(baseline.quantiles.get(i).value(), sizeRatio)));
        }
        // The baseline's mean has the controls too, and would hide what they gain.
        return new OutputResult(
                name,
                controls.isEmpty() ? mean.against(baseline.mean, sizeRatio) : mean,
                sd.against(baseline.sd, sizeRatio),
                compared,
                difference.map(own -> own.against(baseline.difference.orElse(Estimate.NONE), sizeRatio)),
                controls,
                profile,
                convergence,
                element);
    }
}
