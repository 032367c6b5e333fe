package org.tessera.cli.internal.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tessera.core.result.Estimate;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.presentation.internal.wording.NumberFormats;

/**
 * Cheng and Davenport, on the simplex. Our copy of the tables is damaged, so a figure that cannot be read is checked
 * against NumPy's. The paper does not give its percentile rule, and its ratios come from 500 to 1000 replicates.
 */
final class ChengDavenport {
    static final List<PaperTable> TABLES = List.of(
            new PaperTable(
                    "cheng-davenport-1",
                    "Cheng and Davenport, Table 1: the Weibull shape (simplex-weibull)",
                    ChengDavenport::weibull),
            new PaperTable(
                    "cheng-davenport-2",
                    "Cheng and Davenport, Table 2: Moran's statistic (simplex-moran). "
                            + "The ratio 2.9 stands under 1% in our damaged copy, but fits only the mean",
                    ChengDavenport::moran),
            new PaperTable(
                    "cheng-davenport-cells",
                    "Cheng and Davenport, section 4: the cells for d = 10 (simplex-cells). "
                            + "Ours have the weight (4.8) with its product up to k, "
                            + "not the printed d, and in 4.1 the volume k^-d / d!, not the printed k^-d d!",
                    ChengDavenport::cells));

    private static final double[] LEVELS = {0.01, 0.1, 0.5, 0.9, 0.99};
    private static final double PERCENTILE_TOLERANCE = 0.015;
    private static final double RATIO_FACTOR = 1.4;

    /** Marks a figure as NumPy's, where the paper's cannot be read. */
    private static final String RECOMPUTED = "~";

    private ChengDavenport() {}

    private static List<Figure> weibull(ExampleResults results) throws InvalidInputException {
        Estimate mean = results.output("simplex-weibull", 1).mean();
        // The paper's mean is of 1000 replicates.
        double margin =
                5e-5 + Math.hypot(results.margin("simplex-weibull", mean), 4 * mean.replicateSd() / Math.sqrt(1000));
        return table(
                results,
                "simplex-weibull",
                "2002",
                List.of(
                        Figure.within("mean", "1.4420", mean.estimate(), margin),
                        Figure.byFactor("its variance ratio", "11.3", mean.varianceRatio(), RATIO_FACTOR)
                                .against("NumPy's", "over 10")),
                "0.551 0.766 1.240 2.306 4.473",
                "~1.1 ~1.2 2.5 4.2 4.8");
    }

    private static List<Figure> moran(ExampleResults results) throws InvalidInputException {
        Estimate mean = results.output("simplex-moran", 1).mean();
        return table(
                results,
                "simplex-moran",
                "5985",
                List.of(
                        Figure.within("mean", "10.41667", mean.estimate(), results.margin("simplex-moran", mean))
                                .against("the exact", "unreadable"),
                        Figure.byFactor("its variance ratio", "2.9", mean.varianceRatio(), RATIO_FACTOR)),
                "8.23 ~8.690 10.05 ~12.621 ~15.72",
                "~1.8 2.7 2.1 1.8 1.6");
    }

    private static List<Figure> table(
            ExampleResults results,
            String example,
            String cells,
            List<Figure> ofMean,
            String percentiles,
            String ratios)
            throws InvalidInputException {
        var figures = new ArrayList<>(
                List.of(Figure.exact("cells", cells, results.method(example, 1).size())));
        figures.addAll(ofMean);
        for (int q = 0; q < LEVELS.length; q++) {
            Estimate ours = results.quantile(example, 1, LEVELS[q]);
            String label = NumberFormats.percent(LEVELS[q]) + " point";
            figures.add(cell(
                    percentiles.split(" ")[q],
                    value -> Figure.within(
                            label, value, ours.replicateMean(), PERCENTILE_TOLERANCE * Double.parseDouble(value))));
            figures.add(cell(
                    ratios.split(" ")[q],
                    value -> Figure.byFactor("its variance ratio", value, ours.varianceRatio(), RATIO_FACTOR)));
        }
        return figures;
    }

    private static Figure cell(String text, Function<String, Figure> comparison) {
        return text.startsWith(RECOMPUTED)
                ? comparison.apply(text.substring(1)).against("NumPy's", "unreadable")
                : comparison.apply(text);
    }

    private static List<Figure> cells(ExampleResults results) throws InvalidInputException {
        return List.of(
                Figure.exact(
                                "J(10, 10)",
                                "92378",
                                results.method("simplex-cells", 0).size())
                        .misprintedAs("8008"),
                least(results, 0, "weighted: mean of the least"),
                Figure.exact(
                        "equiprobable cells, k = 2",
                        "1024",
                        results.method("simplex-cells", 1).size()),
                least(results, 1, "their mean of the least"));
    }

    private static Figure least(ExampleResults results, int method, String label) throws InvalidInputException {
        Estimate mean = results.output("simplex-cells", method).mean();
        return Figure.within(label, "0.090909", mean.estimate(), results.margin("simplex-cells", mean))
                .against("the exact", "none");
    }
}
