package org.tessera.experiment;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tessera.core.result.Estimate;

/** The gains on Cheng and Davenport's two problems, where the paper has 11 and 3. */
class SobolSimplexTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"weibull(1, 1); 5; weibull_shape_ml(x); 2048; 30", "uniform(0, 1); 4; moran(x); 4096; 500"})
    @Tag("slow")
    void theGainOnTheMean(String dist, int count, String formula, int size, double least) {
        Estimate mean = Experiments.outputs(
                        "x = { dist = '" + dist + "', count = " + count + " }",
                        formula,
                        "methods = ['sobol_simplex']\nquantiles = []\nreplicates = 2000\nsize = " + size)
                .getFirst()
                .mean();

        assertTrue(mean.varianceRatio() > least, "" + mean);
    }
}
