package org.tessera.experiment.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tessera.core.call.Numerals;
import org.tessera.experiment.internal.text.TextFiles;
import org.tessera.experiment.result.ExperimentResult;
import org.tessera.presentation.internal.plot.ComparisonPlots;
import org.tessera.presentation.internal.plot.DistributionPlots;
import org.tessera.presentation.internal.plot.Plot;
import org.tessera.presentation.internal.plot.Svg;
import org.tessera.presentation.internal.table.EstimateRow;
import org.tessera.presentation.internal.table.SelectedOutput;
import org.tessera.presentation.internal.table.Statistic;
import org.tessera.presentation.internal.wording.Html;
import org.tessera.presentation.internal.wording.NumberFormats;
import org.tessera.presentation.internal.wording.RankingSummary;

/** Writes the page. Every text that a user could have chosen goes through {@link Html#escape}, and it has no script. */
public final class Report {
    /** Charts of more outputs than this would make the file too large to send. */
    private static final int MOST_CHARTED = 40;

    private final ExperimentResult result;
    private final StringBuilder html = new StringBuilder();

    private Report(ExperimentResult result) {
        this.result = result;
    }

    /**
     * Returns the page of a result that has one method at least.
     *
     * @param version that of Tessera
     */
    public static String html(ExperimentResult result, String version) {
        var report = new Report(result);
        report.head();
        report.summary();
        IntStream.range(0, result.results().getFirst().outputs().size()).forEach(report::output);
        report.model(version);
        return report.html + "</main>\n</body>\n</html>\n";
    }

    /** Saves the page, whole or not at all. The exception's message is for the user. */
    public static void write(ExperimentResult result, String version, Path file) throws IOException {
        TextFiles.write(file, html(result, version).getBytes(StandardCharsets.UTF_8));
    }

    private void element(String tag, String text) {
        html.append('<')
                .append(tag)
                .append('>')
                .append(Html.escape(text))
                .append("</")
                .append(tag.split(" ")[0])
                .append(">\n");
    }

    /**
     * Takes the style sheet's class of each column, as a letter, and the header first. A row with a first cell starts a
     * group.
     */
    private void table(String alignment, List<String> header, Stream<List<String>> rows) {
        BiConsumer<String, List<String>> row = (tag, cells) -> {
            html.append(tag.equals("td") && !cells.getFirst().isEmpty() ? "<tr class=\"first\">" : "<tr>");
            IntStream.range(0, cells.size())
                    .forEach(j -> element(tag + " class=\"" + alignment.charAt(j) + "\"", cells.get(j)));
            html.append("</tr>\n");
        };
        html.append("<div class=\"scroll\"><table><thead>\n");
        row.accept("th", header);
        html.append("</thead><tbody>\n");
        rows.forEach(cells -> row.accept("td", cells));
        html.append("</tbody></table></div>\n");
    }

    private void head() {
        html.append("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                """);
        element("title", result.experiment());
        try (InputStream in = Report.class.getResourceAsStream("report.css")) {
            html.append("<style>\n")
                    .append(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .append("</style>\n</head>\n<body>\n<main>\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        element("h1", result.experiment());
    }

    private String intervalTitle() {
        return NumberFormats.percent(result.confidence()) + " interval";
    }

    private void summary() {
        if (result.partial()) {
            element("p class=\"warning\"", "This run was stopped before its end.");
        }
        table(
                "lrr",
                List.of("Output", "Mean", intervalTitle()),
                IntStream.range(0, result.results().getFirst().outputs().size()).mapToObj(k -> {
                    var shown = new SelectedOutput(result.results(), result.confidence(), k);
                    EstimateRow best = EstimateRow.all(result.results(), k).get(shown.mostPrecise());
                    return List.of(shown.name(), best.value(), best.interval());
                }));
        element(
                "p class=\"note\"",
                "Each mean is from the method that found it most precisely. "
                        + "An interval is the error of the simulation, not the range of the outcomes: "
                        + "for that, see the percentiles below.");
        if (!result.warnings().isEmpty()) {
            element("h2", "Warnings");
            result.warnings().forEach(warning -> element("p class=\"warning\"", warning));
        }
    }

    private void output(int k) {
        var shown = new SelectedOutput(result.results(), result.confidence(), k);
        html.append("<section>\n");
        element("h2", shown.name());
        if (k < MOST_CHARTED) {
            html.append("<div class=\"charts\">\n");
            figure(
                    DistributionPlots.ofOutput(shown, shown.mostPrecise()),
                    "Bars, left scale: the share of outcomes. Curve, right scale: the chance of less.");
            Statistic compared = Statistic.of(result.results(), k)
                    .get(result.results().getLast().scenario().isEmpty() ? 0 : 1);
            if (result.results().size() > 1) {
                figure(
                        ComparisonPlots.intervals(shown, compared),
                        compared.kind() == Statistic.Kind.MEAN
                                ? "The mean under each method."
                                : "Each scenario's mean minus the base's.");
            }
            html.append("</div>\n");
        }
        boolean several = result.results().size() > 1;
        Function<List<String>, List<String>> needed =
                cells -> several ? cells : List.of(cells.get(0), cells.get(2), cells.get(3), cells.get(4));
        table(
                several ? "llrrg" : "lrrg",
                needed.apply(List.of("", "Method", "Estimate", intervalTitle(), "Gain")),
                EstimateRow.all(result.results(), k).stream()
                        .map(row ->
                                List.of(row.heading(), row.method().label(), row.value(), row.interval(), row.gain()))
                        .map(needed));
        html.append("</section>\n");
    }

    private void figure(Plot plot, String caption) {
        if (!plot.series().isEmpty()) {
            html.append("<figure>\n").append(Svg.of(plot, caption));
            element("figcaption", caption + " " + plot.note());
            html.append("</figure>\n");
        }
    }

    private void model(String version) {
        element("h2", "Methods");
        table(
                "lrrr",
                List.of("Method", "Size", "Replicates", "Seconds"),
                result.results().stream()
                        .map(method -> List.of(
                                method.label(),
                                Numerals.grouped(method.size()),
                                Numerals.grouped(method.replicates()),
                                String.format(Locale.ROOT, "%.2f", method.seconds()))));
        element("p", RankingSummary.of(result.results()));
        element("p class=\"note\"", "A gain is how many evaluations of plain random sampling one evaluation is worth.");
        element("h2", "The model");
        element("pre", result.source());
        element("h2", "To repeat this run");
        element(
                "p",
                "Save the model as model.tessera"
                        + (result.files().isEmpty() ? "" : ", put the files below where it names them")
                        + ", and with Tessera " + version + " run:");
        element(
                "pre",
                Stream.concat(
                                Stream.of(
                                        "tessera",
                                        result.command().stream().findFirst().orElse("run"),
                                        "model.tessera"),
                                result.command().stream().skip(1))
                        .map(word -> word.matches("[\\w.=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                        .collect(Collectors.joining(" ")));
        if (!result.files().isEmpty()) {
            table(
                    "lh",
                    List.of("File", "SHA-256"),
                    result.files().entrySet().stream().map(file -> List.of(file.getKey(), file.getValue())));
        }
    }
}
