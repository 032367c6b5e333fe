package org.tessera.quality;

import java.util.List;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.MethodResult;
import org.tessera.core.result.OutputResult;

/** What the coverage study asks of a problem's output y, of its event, and of its scenario. */
enum Statistic {
    MEAN("mean"),
    SD("sd"),
    LOWER_QUANTILE("lower quantile"),
    UPPER_QUANTILE("95%"),
    EVENT("event"),
    DIFFERENCE("difference");

    private final String heading;

    Statistic(String heading) {
        this.heading = heading;
    }

    String heading() {
        return heading;
    }

    /** Takes the base's result, and then any scenario's. */
    Estimate in(List<MethodResult> results) {
        OutputResult y = results.getFirst().outputs().getFirst();
        return switch (this) {
            case MEAN -> y.mean();
            case SD -> y.sd();
            case LOWER_QUANTILE -> y.quantiles().getFirst().value();
            case UPPER_QUANTILE -> y.quantiles().getLast().value();
            case EVENT -> results.getFirst().outputs().getLast().mean();
            case DIFFERENCE ->
                results.getLast().outputs().getFirst().difference().orElseThrow();
        };
    }
}
