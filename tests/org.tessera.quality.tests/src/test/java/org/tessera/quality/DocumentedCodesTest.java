package org.tessera.quality;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tessera.experiment.internal.diagnostic.ProblemType;

class DocumentedCodesTest {
    @Test
    void theManualListsExactlyTheCodesOfProblems() throws IOException {
        String page = Files.readString(Path.of(System.getProperty("tessera.root"), "docs/experiment-file.md"));
        String section = page.split("\n## Problems")[1].split("\n## ")[0];
        assertEquals(
                Stream.of(ProblemType.values()).map(ProblemType::code).collect(Collectors.toSet()),
                Pattern.compile("(?m)^\\| `(.+?)` \\|")
                        .matcher(section)
                        .results()
                        .map(row -> row.group(1))
                        .collect(Collectors.toSet()));
    }
}
