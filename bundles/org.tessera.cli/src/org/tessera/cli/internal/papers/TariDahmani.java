package org.tessera.cli.internal.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.OutputResult;
import org.tessera.experiment.problem.InvalidInputException;

/** Tari and Dahmani, on refined descriptive sampling: a unit exponential, and the wave. */
final class TariDahmani {
    static final List<PaperTable> TABLES = List.of(
            new PaperTable(
                    "tari-dahmani-1",
                    "Tari and Dahmani, Table 1: the values of three sub-runs (exponential-07, -11, -13)",
                    TariDahmani::values),
            new PaperTable(
                    "tari-dahmani-2",
                    "Tari and Dahmani, Table 2: their means (exponential-07, -11, -13, -31)",
                    results -> List.of(
                            Figure.exact(
                                    "p = 7",
                                    "0.951",
                                    results.output("exponential-07", 0).mean().estimate()),
                            Figure.exact(
                                    "p = 11",
                                    "0.969",
                                    results.output("exponential-11", 0).mean().estimate()),
                            Figure.exact(
                                    "p = 13",
                                    "0.974",
                                    results.output("exponential-13", 0).mean().estimate()),
                            Figure.exact(
                                    "overall",
                                    "0.965",
                                    results.output("exponential-31", 2).mean().estimate()))),
            new PaperTable(
                    "tari-dahmani-3",
                    "Tari and Dahmani, Table 3: the wave with whole sub-runs (wave-3)",
                    results -> join(
                            wave("ds", results.output("wave-3", 0), "15.00", "12.09"),
                            wave("rds", results.output("wave-3", 1), "25.00", "28.47"))),
            new PaperTable(
                    "tari-dahmani-4",
                    "Tari and Dahmani, Table 4: the wave with a partial sub-run (wave-4)",
                    TariDahmani::partial),
            new PaperTable(
                    "tari-dahmani-5",
                    "Tari and Dahmani, Table 5: the frequency that fools rds (wave-5)",
                    results -> wave("rds", results.output("wave-5", 0), "15.00", "26.46")),
            new PaperTable(
                    "tari-dahmani-6",
                    "Tari and Dahmani, Table 6: srs and rds over M runs (wave-6)",
                    TariDahmani::replicated));

    private TariDahmani() {}

    private static List<Figure> join(List<Figure> first, List<Figure> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static List<Figure> values(ExampleResults results) throws InvalidInputException {
        var figures = new ArrayList<Figure>();
        for (String column : List.of(
                "0.074 0.241 0.442 0.693 1.030 1.540 2.639",
                "0.047 0.147 0.248 0.383 0.526 0.693 0.894 1.145 1.482 1.992 3.091",
                "0.039 0.123 0.214 0.314 0.425 0.550 0.693 0.860 1.061 1.312 1.649 2.159 3.258")) {
            String[] printed = column.split(" ");
            int prime = printed.length;
            for (int i = 1; i <= prime; i++) {
                String label = "p = " + prime + ", i = " + i;
                double ours = results.quantile(
                                String.format(Locale.ROOT, "exponential-%02d", prime), 0, (i - 0.5) / prime)
                        .estimate();
                figures.add(
                        prime == 11 && i == 3
                                ? Figure.exact(label, "0.258", ours).misprintedAs(printed[i - 1])
                                : Figure.exact(label, printed[i - 1], ours));
            }
        }
        return figures;
    }

    private static List<Figure> wave(String method, OutputResult f, String mean, String sd) {
        return List.of(
                Figure.exact(method + " mean", mean, f.mean().replicateMean()),
                Figure.exact(method + " S", sd, f.sd().replicateMean()));
    }

    /** The paper prints one draw of the last sub-run's points, so it may lie 3 sd of a draw from their mean. */
    private static List<Figure> partial(ExampleResults results) throws InvalidInputException {
        Estimate mean = results.output("wave-4", 1).mean();
        Estimate sd = results.output("wave-4", 1).sd();
        return join(
                wave("ds", results.output("wave-4", 0), "15.00", "17.89"),
                List.of(
                        Figure.within("rds mean, one draw", "24.80", mean.replicateMean(), 3 * mean.replicateSd()),
                        Figure.within("rds S, one draw", "29.22", sd.replicateMean(), 3 * sd.replicateSd()),
                        overDraws(
                                "rds mean, over draws", "25.00", mean.replicateMean(), results.margin("wave-4", mean)),
                        overDraws("its sd", "0.70", mean.replicateSd(), results.margin("wave-4", mean) / Math.sqrt(2)),
                        overDraws("rds S, over draws", "28.90", sd.replicateMean(), results.margin("wave-4", sd)),
                        overDraws("its sd", "0.51", sd.replicateSd(), results.margin("wave-4", sd) / Math.sqrt(2))));
    }

    private static Figure overDraws(String label, String value, double ours, double margin) {
        return Figure.within(label, value, ours, 0.005 + margin).against("NumPy's", "none");
    }

    private static List<Figure> replicated(ExampleResults results) throws InvalidInputException {
        OutputResult srs = results.output("wave-6", 0);
        OutputResult rds = results.output("wave-6", 1);
        double variance = Math.pow(srs.mean().replicateSd(), 2);
        var figures = new ArrayList<Figure>();
        figures.addAll(fewRuns("srs mean", 10, "25.464", "6.91", srs.mean()));
        figures.addAll(fewRuns("srs S", 10, "27.693", "5.074", srs.sd()));
        figures.addAll(fewRuns("srs mean", 100, "25.285", "7.927", srs.mean()));
        figures.addAll(fewRuns("srs S", 100, "26.982", "4.943", srs.sd()));
        figures.add(Figure.within(
                        "srs mean: true variance",
                        "7.195",
                        variance,
                        Math.sqrt(2 * variance) * results.margin("wave-6", srs.mean()))
                .against("the exact", "none"));
        figures.add(
                Figure.within("rds mean", "25.00", rds.mean().replicateMean(), results.margin("wave-6", rds.mean())));
        figures.add(Figure.notComparable(
                "its variance", "0", Math.pow(rds.mean().replicateSd(), 2), "our last sub-run is partial"));
        figures.add(Figure.exact(
                "the same, whole sub-runs",
                "0.000",
                Math.pow(results.output("wave-6", 2).mean().replicateSd(), 2)));
        figures.add(
                Figure.notComparable("rds S, M = 100", "28.783", rds.sd().replicateMean(), "its primes are not given"));
        figures.add(Figure.notComparable(
                "its variance", "0.037", Math.pow(rds.sd().replicateSd(), 2), "its primes are not given"));
        return figures;
    }

    /** The paper's mean and variance of a few runs may each lie 3 of their standard errors from the truth. */
    private static List<Figure> fewRuns(String label, int runs, String mean, String variance, Estimate ours) {
        double square = Math.pow(ours.replicateSd(), 2);
        return List.of(
                Figure.within(label + ", M = " + runs, mean, ours.replicateMean(), 3 * Math.sqrt(square / runs)),
                Figure.within("its variance", variance, square, 3 * square * Math.sqrt(2.0 / (runs - 1))));
    }
}
