package org.tessera.ui.internal.analysis;

import java.util.List;
import org.tessera.core.distribution.Fit;
import org.tessera.presentation.internal.plot.Plot;

/**
 * The result of fitting distributions to a column of data. It holds plots and not the values, which may be many.
 *
 * @param count the number of values
 * @param censored how many of those are censored
 * @param candidates one or more, best first
 * @param warnings about the data, and then about the fits
 */
public record FittedColumn(int count, int censored, List<Candidate> candidates, List<String> warnings) {
    /** A fit, and its density, over the data's histogram unless some are censored. */
    public record Candidate(Fit fit, Plot plot) {}
}
