package org.tessera.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tessera.experiment.problem.InvalidInputException;

class SampleTest {
    @Test
    void aSampleIsOfTheDataAndComesInPieces(@TempDir Path folder) throws IOException, InvalidInputException {
        Files.writeString(folder.resolve("d.csv"), "cost\n" + "10\n20\n".repeat(300) + "15");
        String text = """
                [inputs]
                x = "empirical('d.csv', 'cost')"
                [run]
                size = 60_100
                replicates = 2
                methods = ['lhs']
                """;
        var pieces = new ArrayList<String>();
        new Exchange(Experiments.READER, folder.resolve("e.tessera"), text, Overrides.NONE).sample(false, pieces::add);
        assertTrue(pieces.stream().allMatch(piece -> piece.length() < 100_000 && piece.endsWith("\n")));
        assertEquals(
                Map.of("x", 1L, "10", 60_000L, "15", 200L, "20", 60_000L),
                pieces.stream()
                        .flatMap(String::lines)
                        .collect(Collectors.groupingBy(row -> row.split(",")[3], Collectors.counting())));
    }
}
