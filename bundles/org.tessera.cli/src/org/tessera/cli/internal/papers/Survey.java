package org.tessera.cli.internal.papers;

import java.util.List;
import org.tessera.core.result.Estimate;
import org.tessera.experiment.problem.InvalidInputException;

/** The survey of sampling methods, which has no tables. */
final class Survey {
    static final List<PaperTable> TABLES = List.of(new PaperTable(
            "survey", "The survey: antithetic pairs, and ds on the newsboy (antithetic, newsboy)", Survey::figures));

    /** The kurtosis of -log(u (1 - u)), which sets the error of its variance. */
    private static final double KURTOSIS = 13.08;

    private Survey() {}

    private static List<Figure> figures(ExampleResults results) throws InvalidInputException {
        // Each of the pair has variance 1, so their mean has (1 + correlation) / 2.
        double doubled = 2 * Math.pow(results.output("antithetic", 0).mean().replicateSd(), 2);
        double margin = 4
                * doubled
                * Math.sqrt((KURTOSIS - 1) / results.method("antithetic", 0).replicates());
        Estimate profit = results.output("newsboy", 0).mean();
        return List.of(
                Figure.within("correlation of a pair", "-0.645", doubled - 1, margin),
                Figure.exact("newsboy: mean under ds", "20.4000", profit.estimate())
                        .against("the exact", "exact"),
                Figure.exact("its sd over runs", "0.0000", profit.replicateSd()));
    }
}
