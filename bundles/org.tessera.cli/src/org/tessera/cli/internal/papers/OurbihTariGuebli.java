package org.tessera.cli.internal.papers;

import java.util.List;
import org.tessera.experiment.problem.InvalidInputException;

/** Ourbih-Tari and Guebli, on refined descriptive sampling of several inputs. */
final class OurbihTariGuebli {
    static final List<PaperTable> TABLES = List.of(new PaperTable(
            "ourbih-tari-guebli",
            "Ourbih-Tari and Guebli: a unit exponential, and their theorem (exponential-07 to -31, monotone)",
            OurbihTariGuebli::figures));

    private OurbihTariGuebli() {}

    private static List<Figure> figures(ExampleResults results) throws InvalidInputException {
        double seven = variance(results, "exponential-07");
        double eleven = variance(results, "exponential-11");
        double thirteen = variance(results, "exponential-13");
        return List.of(
                Figure.exact("ds mean", "0.98886", mean(results, "exponential-31", 0)),
                Figure.exact("ds variance", "0.89652", variance(results, "exponential-31")),
                Figure.exact("p = 7: mean", "0.95134", mean(results, "exponential-07", 0)),
                Figure.exact("p = 11: mean", "0.96884", mean(results, "exponential-11", 0)),
                Figure.exact("p = 13: mean", "0.97359", mean(results, "exponential-13", 0)),
                Figure.exact("p = 7: variance", "0.68596", seven).misprintedAs("0.60025"),
                Figure.exact("p = 11: variance", "0.77260", eleven),
                Figure.exact("p = 13: variance", "0.79889", thirteen),
                Figure.exact("rds mean, cut off in print", "0.9668779", mean(results, "exponential-31", 1))
                        .against("NumPy's", "0.966"),
                Figure.exact("rds variance", "0.76406", (7 * seven + 11 * eleven + 13 * thirteen) / 31)
                        .misprintedAs("0.744"),
                Figure.belowOne(
                        "monotone: variance over srs's",
                        1 / results.output("monotone", 1).mean().varianceRatio()));
    }

    private static double mean(ExampleResults results, String example, int method) throws InvalidInputException {
        return results.output(example, method).mean().estimate();
    }

    /** The paper divides by n. */
    private static double variance(ExampleResults results, String example) throws InvalidInputException {
        return Math.pow(results.output(example, 0).sd().replicateMean(), 2)
                * (1 - 1.0 / results.method(example, 0).size());
    }
}
