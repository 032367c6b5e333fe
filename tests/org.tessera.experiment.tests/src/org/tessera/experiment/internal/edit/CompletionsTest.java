package org.tessera.experiment.internal.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tessera.experiment.Experiments;

class CompletionsTest {
    private static final Completions ASSISTANT = new Completions(Experiments.CATALOG);
    private static final String START = "[inputs]\ndemand = 'normal(0, 1)'\n[values]\ndelay = 3\n";

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            [o; outputs]|
            [run]~se; seed = 1|
            [run]~methods = ["lhs", "sim; simplex|
            [run]~methods = [~  "rds(shift=true, m; min_prime=| max_prime=|
            [run]~methods = ["rds(weights=e; equal|
            [inputs]~x = "pe; pert(min=1, mode=2, max=5)|
            [inputs]~x = "pert(min=1, mo; mode=| mod(|) moran(|)
            [inputs]~x = { dist = "normal(0, 1)", c; count = 2|
            [inputs]~x = { count = "del; delay|
            [outputs]~y = "2 * de; demand| delay|
            [outputs]~y = "CUM; cumsum(|) cumprod(|) cummin(|) cummax(|)
            [outputs]~y = "x" # de; ``
            """)
    void completionFitsThePlace(String typed, String expected) {
        String text = START + typed.replace('~', '\n');
        assertEquals(
                expected,
                ASSISTANT.complete(text, text.length()).stream()
                        .map(Completions.Proposal::insertion)
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void aCompletionAtTheEndOfALineClosesItsString() {
        assertEquals(
                List.of("'", "", ""),
                List.of(
                        Completions.closing("x = 'tri\ny", 8),
                        Completions.closing("x = 'tri'", 8),
                        Completions.closing("se", 2)));
    }

    @Test
    void aHoverExplainsCallsNamesAndKeys() {
        String text = START + "[outputs]\ny = 'npv(0.1, demand)'\n[run]\nsize = 1";
        assertTrue(ASSISTANT.explain(text, text.indexOf("ormal")).orElseThrow().startsWith("normal(mean, sd)\n"));
        assertTrue(ASSISTANT.explain(text, text.indexOf("npv")).orElseThrow().contains("discounted once"));
        assertTrue(ASSISTANT
                .explain(text, text.lastIndexOf("demand"))
                .orElseThrow()
                .endsWith("In [inputs]: 'normal(0, 1)'"));
        assertTrue(ASSISTANT.explain(text, text.indexOf("size")).orElseThrow().contains("Evaluations"));
        assertEquals(Optional.empty(), ASSISTANT.explain(text, text.indexOf("0.1")));
    }
}
