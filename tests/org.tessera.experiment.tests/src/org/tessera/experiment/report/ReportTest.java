package org.tessera.experiment.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.tessera.experiment.Experiments;
import org.tessera.experiment.result.ExperimentResult;
import org.tessera.presentation.internal.table.EstimateRow;

class ReportTest {
    @Test
    void thePageIsWholeAndAUsersTextStaysText() {
        ExperimentResult result = Experiments.run("""
                name = "<b>&\\"</title>"
                [inputs]
                x = "normal(0, 1)"   # </pre><script>
                [outputs]
                y = "exp(x)"
                fixed = 3
                [scenarios."<i>"]
                x = "normal(1, 1)"
                [run]
                methods = ["ds", "lhs"]
                """);
        String html = Report.html(result, "1.2");
        assertEquals(
                Set.of(
                        "html",
                        "head",
                        "meta",
                        "title",
                        "style",
                        "body",
                        "main",
                        "h1",
                        "h2",
                        "p",
                        "div",
                        "table",
                        "thead",
                        "tbody",
                        "tr",
                        "th",
                        "td",
                        "section",
                        "figure",
                        "figcaption",
                        "svg",
                        "path",
                        "text",
                        "polyline",
                        "circle",
                        "pre"),
                Pattern.compile("<(\\w+)")
                        .matcher(html)
                        .results()
                        .map(tag -> tag.group(1))
                        .collect(Collectors.toSet()));
        assertFalse(
                Pattern.compile("NaN|Infinity|src=|href=|url\\(").matcher(html).find());
        EstimateRow mean = EstimateRow.all(result.results(), 0).get(1);
        for (String words : List.of(
                "<h1>&lt;b&gt;&amp;&quot;&lt;/title&gt;</h1>",
                "&lt;i&gt;: lhs",
                "This method is biased",
                "x = &quot;normal(0, 1)&quot;",
                mean.interval(),
                "Tessera 1.2",
                "tessera run model.tessera")) {
            assertTrue(html.contains(words), words);
        }
    }
}
