package org.tessera.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tessera.core.distribution.Inversion;
import org.tessera.experiment.problem.InvalidInputException;

/** Quantiles by the inversion that runs use, against values computed at 50 digits or more. */
class QuantilesTest {
    private static Inversion inversion(String call) throws InvalidInputException {
        return Experiments.distribution(call).inversion();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "gamma(shape=0.1, scale=1); 0.05; 5.930711291414e-14",
                "normal(0, 1); 1e-17; -8.49379322411",
                "normal(0, 1); 0.5; 0",
                "lognormal(mean=5, sd=0.4); 0.5; 4.984076392681",
                "triangular(0, 1, 1); 0.25; 0.5",
                "pert(7.8, 7.9, 8); 0.05; 7.837851075488",
                "binomial(1030, 0.5); 1e-20; 367",
                "normal(0, 1, lower=10, upper=11); 0.5; 10.06840936955",
                "normal(100, 25, lower=50, upper=150); 0.218418; 81.62995089159",
                "normal(0, 1, lower=0); 1e-15; 1.2533141373155e-15",
                "poisson(3, lower=1.5, upper=2.5); 0.999; 2",
                "discrete([1, 2, 3, 4], lower=2, upper=3); 0.51; 3",
                "normal(0, 1, lower=2, upper=2); 0.1; 2",
                "mixture([0, uniform(10, 20)], [3, 1]); 0.75; 0",
                "mixture([0, uniform(10, 20)], [3, 1]); 0.875; 15",
                "mixture([0, uniform(10, 20)], lower=1); 0.5; 15",
                "binomial(4, 1); 1e-300; 4",
                "binomial(4, 1); 0.999; 4",
                "binomial(4, 0); 0.999; 0",
                "binomial(2, 0.5); 0.25; 0",
                "binomial(2, 0.5); 0.75; 1",
                "bernoulli(0.3); 0.7; 0",
                "bernoulli(0.3); 0.7000001; 1",
                "geometric(0.5); 0.5; 0",
                "geometric(1); 0.9; 0",
                "poisson(0); 0.9; 0",
                "triangular(5, 5, 5); 0.3; 5",
                "pert(5, 5, 5); 0.3; 5",
                "uniform(5, 5); 0.3; 5",
                "normal(3, 0); 1e-9; 3",
                "lognormal(mean=3, sd=0); 0.9; 3",
                "discrete([3, 1, 2]); 0.5; 2",
                "DISCRETE(Weights=[0, 1, 0], values=[1, 2, 3]); 1e-300; 2"
            })
    void hardCases(String call, double p, double expected) throws InvalidInputException {
        assertEquals(expected, inversion(call).invert(p), 1e-9 * Math.abs(expected));
    }

    /** reference_quantiles.py makes the file. */
    @Test
    void everyFamilyFromTailToTail() throws IOException, InvalidInputException {
        var inversions = new HashMap<String, Inversion>();
        List<String[]> rows = Experiments.rows("reference-quantiles.csv", ";");
        for (String family : Experiments.CATALOG.distributions().names()) {
            assertTrue(
                    family.equals("empirical") || rows.stream().anyMatch(row -> row[0].startsWith(family + "(")),
                    family);
        }
        var misses = new ArrayList<String>();
        for (String[] row : rows) {
            if (!inversions.containsKey(row[0])) {
                inversions.put(row[0], inversion(row[0]));
            }
            double expected = Double.parseDouble(row[2]);
            double found = inversions.get(row[0]).invert(Double.parseDouble(row[1]));
            if (!(Math.abs(found - expected) <= 1e-9 * Math.abs(expected))) {
                misses.add(String.join(" ", row) + " is " + found);
            }
        }
        assertEquals("", String.join("\n", misses));
    }
}
