package org.tessera.experiment.wording;

import java.util.ArrayList;
import java.util.List;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.MethodResult;
import org.tessera.core.result.OutputResult;

/**
 * One row of an output's table, as the terminal and the workbench both show it.
 *
 * @param heading the statistic's name in its first row, and otherwise empty
 * @param place that of the method among the results
 */
public record Row(Statistic statistic, String heading, int place, MethodResult method, Estimate estimate) {
    /** Returns the rows of an output: each statistic under each method. */
    public static List<Row> all(List<MethodResult> results, int output) {
        var rows = new ArrayList<Row>();
        for (Statistic statistic : Statistic.of(results, output)) {
            String heading = statistic.name();
            for (int m = 0; m < results.size(); m++) {
                OutputResult own = results.get(m).outputs().get(output);
                if (statistic.isIn(own)) {
                    rows.add(new Row(statistic, heading, m, results.get(m), statistic.in(own)));
                    heading = "";
                }
            }
        }
        return rows;
    }

    /** Returns the estimate, rounded to the digits that its interval supports. */
    public String value() {
        return Figures.of(estimate, method.replicates()).estimate();
    }

    /** Returns the interval, or why there is none. */
    public String interval() {
        return Figures.of(estimate, method.replicates()).interval(method.biased());
    }

    public String gain() {
        return Figures.gain(estimate, method.biased());
    }
}
