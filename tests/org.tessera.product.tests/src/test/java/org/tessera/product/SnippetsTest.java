package org.tessera.product;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The code in the docs for programmers is the samples' own, which other tests build and run. */
class SnippetsTest {
    @Test
    void everySnippetIsInASample() throws IOException {
        var samples = new StringBuilder();
        try (var files = Files.walk(Terminal.ROOT.resolve("tests/samples"))) {
            for (Path file : files.filter(f -> f.toString().matches(".*\\.(java|xml|product)"))
                    .toList()) {
                samples.append(Files.readString(file));
            }
        }
        String known = samples.toString().replaceAll("\\s", "");
        for (String page : List.of("docs/extending.md", "docs/java.md")) {
            List<String> snippets = Pattern.compile("(?s)```(?:java|xml)\n(.*?)```")
                    .matcher(Files.readString(Terminal.ROOT.resolve(page)))
                    .results()
                    .map(found -> found.group(1))
                    .toList();
            assertFalse(snippets.isEmpty(), page);
            snippets.forEach(snippet -> assertTrue(known.contains(snippet.replaceAll("\\s", "")), snippet));
        }
    }
}
