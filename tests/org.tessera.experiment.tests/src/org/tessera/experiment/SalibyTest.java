package org.tessera.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.OutputResult;

/** Tables 2 to 4 of Saliby (1993): the mean and sd, over 1000 runs of 1000, of 41 estimates under srs and ds. */
class SalibyTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "22; lognormal(mean=30.3031, sd=4.5712); lognormal(mean=0.2334, sd=0.0716)",
                "1; exponential(mean=4); exponential(mean=1)",
                "11; uniform(2, 6); triangular(2, 4, 6)"
            })
    void theTableIsReproduced(String problem, String x, String z) throws IOException {
        List<String[]> rows = Experiments.rows("saliby-tables.csv", ",").stream()
                .filter(row -> row[0].equals(problem))
                .toList();
        assertEquals(41, rows.size());
        String levels = rows.stream().limit(39).map(row -> row[1]).collect(Collectors.joining(", "));
        // Enough replicates for the printed figures' own sampling error to be nearly all of the difference.
        List<OutputResult> ours = Experiments.outputs(
                "x = '" + x + "'\nz = '" + z + "'",
                "x * z",
                "methods = ['srs', 'ds']\nsize = 1000\nreplicates = 32000\nquantiles = [" + levels + "]");
        for (int i = 0; i < rows.size(); i++) {
            for (int method = 0; method < 2; method++) {
                OutputResult y = ours.get(method);
                Estimate estimate = i < 39 ? y.quantiles().get(i).value() : i == 39 ? y.mean() : y.sd();
                double printedSd = Double.parseDouble(rows.get(i)[3 + 2 * method]);
                String at = (method == 0 ? "srs " : "ds ") + rows.get(i)[1];
                if (problem.equals("22") && at.equals("ds 0.775")) {
                    // The printed 8.5998 lies 0.200 of its sd from the truth, so any run would miss it half the time.
                    // The
                    // paper's approximate normal explains 0.08 of that. This is NumPy's value, from 400,000 runs.
                    assertEquals(
                            8.61383,
                            estimate.replicateMean(),
                            4 * estimate.replicateSd() * Math.sqrt(1 / 32e3 + 1 / 4e5),
                            at);
                } else {
                    assertEquals(
                            Double.parseDouble(rows.get(i)[2 + 2 * method]),
                            estimate.replicateMean(),
                            0.2 * printedSd,
                            at);
                }
                assertEquals(printedSd, estimate.replicateSd(), 0.08 * printedSd, at);
                assertTrue(method == 0 ? estimate.varianceRatio() == 1 : estimate.varianceRatio() > 1, at);
            }
        }
    }
}
