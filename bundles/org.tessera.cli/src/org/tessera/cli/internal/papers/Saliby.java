package org.tessera.cli.internal.papers;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.OutputResult;
import org.tessera.experiment.problem.InvalidInputException;

/** Saliby (1993): the mean and sd, over 1000 runs of 1000, of 41 estimates under srs and ds. */
final class Saliby {
    private static final int PROBLEMS = 22;
    private static final int FRACTILES = 39;

    /** In units of the printed sd. The paper's sampling error is 0.03 sd, and its normal generator is approximate. */
    private static final double MEAN_TOLERANCE = 0.2;

    private static final double SD_TOLERANCE = 0.08;

    private Saliby() {}

    static List<PaperTable> tables() {
        return List.of(
                new PaperTable(
                        "saliby-1",
                        "Saliby, Table 1: ds beats srs on all 41 estimates of each problem (saliby-01 to saliby-22)",
                        Saliby::claim),
                table(2, 22),
                table(3, 1),
                table(4, 11));
    }

    private static String example(int problem) {
        return String.format(Locale.ROOT, "saliby-%02d", problem);
    }

    private static PaperTable table(int number, int problem) {
        return new PaperTable(
                "saliby-" + number,
                "Saliby, Table " + number + ": each estimate's mean and sd over the runs (" + example(problem) + ")",
                results -> figures(results, problem));
    }

    /** Returns the estimate in a row of the paper's table: 0 to 38 are fractiles, 39 the mean, and 40 the sd. */
    private static Estimate estimate(ExampleResults results, int problem, int method, int row)
            throws InvalidInputException {
        OutputResult z = results.output(example(problem), method);
        return row < FRACTILES
                ? results.quantile(example(problem), method, (row + 1.0) / (FRACTILES + 1))
                : row == FRACTILES ? z.mean() : z.sd();
    }

    private static List<Figure> claim(ExampleResults results) throws InvalidInputException {
        var figures = new ArrayList<Figure>();
        for (int problem = 1; problem <= PROBLEMS; problem++) {
            double worst = 0;
            for (int row = 0; row < FRACTILES + 2; row++) {
                worst = Math.max(
                        worst,
                        estimate(results, problem, 1, row).replicateSd()
                                / estimate(results, problem, 0, row).replicateSd());
            }
            figures.add(Figure.belowOne("problem " + problem + ": largest sd ratio", worst));
        }
        return figures;
    }

    private static List<Figure> figures(ExampleResults results, int problem) throws InvalidInputException {
        var figures = new ArrayList<Figure>();
        List<String[]> rows = printed(problem);
        for (int row = 0; row < rows.size(); row++) {
            for (int method = 0; method < 2; method++) {
                Estimate ours = estimate(results, problem, method, row);
                String label = (method == 0 ? "srs " : "ds ") + rows.get(row)[1];
                String mean = rows.get(row)[2 + 2 * method];
                String sd = rows.get(row)[3 + 2 * method];
                // The true value of the last problem's ds 0.775 lies 0.200 sd from the printed one, so half of all
                // runs would fail. It is compared with NumPy's mean of 400,000 runs, whose error adds 4% to ours.
                figures.add(
                        problem == PROBLEMS && label.equals("ds 0.775")
                                ? Figure.within(
                                                label + ": mean",
                                                "8.61383",
                                                ours.replicateMean(),
                                                1.04 * results.margin(example(problem), ours))
                                        .against("NumPy's", mean)
                                : Figure.within(
                                        label + ": mean",
                                        mean,
                                        ours.replicateMean(),
                                        MEAN_TOLERANCE * Double.parseDouble(sd)));
                figures.add(
                        Figure.within(label + ": sd", sd, ours.replicateSd(), SD_TOLERANCE * Double.parseDouble(sd)));
            }
        }
        return figures;
    }

    private static List<String[]> printed(int problem) {
        try (InputStream in = Saliby.class.getResourceAsStream("saliby-tables.csv")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(problem + ","))
                    .map(line -> line.split(","))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
