package org.tessera.experiment.presentation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tessera.core.result.Effect;
import org.tessera.core.result.Estimate;
import org.tessera.presentation.internal.plot.StudyPlots;

class StudyPlotsTest {
    @Test
    void aBarsErrorReachesTheFartherEndOfItsInterval() {
        var unknown = new Estimate(0, 0, 1, 0, 0, Double.NaN);
        var skewed = new Estimate(0.3, 0.1, 0.35, 0.3, 0.1, Double.NaN);
        assertEquals(
                "hit: 30.0 ± 20.0% in all, 0.0 ± 100.0% alone",
                StudyPlots.indices("y", List.of(new Effect("hit", unknown, skewed, Estimate.NONE)), 3)
                        .series()
                        .getFirst()
                        .name());
    }
}
