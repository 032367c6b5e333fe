package org.tessera.charts.model;

import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.MethodResult;
import org.tessera.experiment.result.ExperimentResult;
import org.tessera.experiment.result.Figures;
import org.tessera.experiment.result.Statistic;

/** The rows of the Results view. */
public final class ResultRows {
    /** A row's cells, and the place of its method. */
    public record Row(int method, List<String> cells) {}

    private ResultRows() {}

    public static List<String> titles(Shown shown) {
        return List.of(
                "", "Method", "Estimate", Figures.percent(shown.result().confidence()) + " interval", "Gain", "Time");
    }

    /** Returns the rows, rounded as the command line rounds them. */
    public static List<Row> of(Shown shown) {
        var rows = new ArrayList<Row>();
        for (Statistic statistic : Statistic.of(shown.under(0))) {
            for (int m = 0; m < shown.methods().size(); m++) {
                MethodResult method = shown.methods().get(m);
                Estimate estimate = statistic.in(shown.under(m));
                var figures = Figures.of(estimate, method.replicates());
                String time = statistic.place() == 0 ? String.format(Locale.ROOT, "%.2f s", method.seconds()) : "";
                rows.add(new Row(
                        m,
                        List.of(
                                m == 0 ? statistic.name() : "",
                                method.method(),
                                figures.estimate(),
                                figures.interval(method.biased()),
                                Figures.gain(estimate, method.biased()),
                                time)));
            }
        }
        return rows;
    }

    /** Returns each warning once, after the methods that gave it. */
    public static List<String> warnings(ExperimentResult result) {
        var methods = new LinkedHashMap<String, List<String>>();
        result.results()
                .forEach(method -> method.warnings()
                        .forEach(warning -> methods.computeIfAbsent(warning, key -> new ArrayList<>())
                                .add(method.method())));
        return methods.entrySet().stream()
                .map(entry -> String.join(", ", entry.getValue()) + ": " + entry.getKey())
                .toList();
    }

    /** Returns the rows at full precision, to paste into a spreadsheet that works in this locale. */
    public static String forSpreadsheet(Shown shown, Locale locale) {
        var rows = new ArrayList<List<Object>>();
        rows.add(List.of(
                "Output", "Statistic", "Method", "Estimate", "Low", "High", "Gain", "Size", "Replicates", "Seconds"));
        for (Statistic statistic : Statistic.of(shown.under(0))) {
            for (int m = 0; m < shown.methods().size(); m++) {
                MethodResult method = shown.methods().get(m);
                Estimate estimate = statistic.in(shown.under(m));
                rows.add(List.of(
                        shown.name(),
                        statistic.name(),
                        method.method(),
                        estimate.estimate(),
                        estimate.low(),
                        estimate.high(),
                        estimate.varianceRatio(),
                        method.size(),
                        method.replicates(),
                        method.seconds()));
            }
        }
        return Cells.join(rows, '\t', DecimalFormatSymbols.getInstance(locale).getDecimalSeparator());
    }
}
