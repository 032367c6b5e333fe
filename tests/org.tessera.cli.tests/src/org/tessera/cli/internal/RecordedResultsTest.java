package org.tessera.cli.internal;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A seed keeps the estimates that each release gave, as written down by tests/recorded/record. */
class RecordedResultsTest {
    private static final List<String> FIELDS = List.of("estimate", "replicate_mean", "replicate_sd");
    private static final double TOLERANCE = 1e-9;
    private static final Path RECORDED = Stream.iterate(Path.of("").toAbsolutePath(), Path::getParent)
            .map(folder -> folder.resolve("tests/recorded"))
            .filter(Files::isDirectory)
            .findFirst()
            .orElseThrow();

    static List<Arguments> commands() throws IOException {
        List<Arguments> commands = new ArrayList<>();
        try (Stream<Path> entries = Files.list(RECORDED)) {
            for (Path release : entries.filter(Files::isDirectory).sorted().toList()) {
                for (String block :
                        Files.readString(release.resolve("estimates.txt")).split("\n(?=\\$ )")) {
                    List<String> lines = block.lines().toList();
                    commands.add(Arguments.of(
                            release.getFileName().toString(),
                            lines.getFirst().substring(2),
                            lines.subList(1, lines.size())));
                }
            }
        }
        return commands;
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("commands")
    void aSeedKeepsItsEstimates(String release, String command, List<String> recorded) throws IOException {
        assertFalse(recorded.isEmpty(), "nothing is recorded");
        String[] words = (command + " --json").split(" ");
        words[1] = RECORDED.resolve(release).resolve(words[1]).toString();
        Outcome outcome = Outcome.tessera(words);
        assertEquals(0, outcome.status(), outcome.err());
        Map<String, String> actual = byPointer(outcome.out());
        assertAll(command, recorded.stream().map(line -> () -> compare(line.split(" "), actual)));
    }

    /** The tolerance is a share of the largest of the numbers, since a tiny replicate_sd is mostly rounding. */
    private static void compare(String[] line, Map<String, String> actual) {
        String pointer = line[0];
        String method = actual.getOrDefault(pointer.replaceFirst("/outputs/.*", "/method"), "");
        double scale = Stream.of(line)
                .skip(1)
                .filter(value -> !value.equals("null"))
                .mapToDouble(value -> Math.abs(Double.parseDouble(value)))
                .max()
                .orElseThrow();
        for (int i = 0; i < FIELDS.size(); i++) {
            if (!line[i + 1].equals("null")) {
                String field = pointer + "/" + FIELDS.get(i);
                String value = actual.get(field);
                assertNotNull(value, method + " " + field);
                assertEquals(
                        Double.parseDouble(line[i + 1]),
                        Double.parseDouble(value),
                        TOLERANCE * scale,
                        method + " " + field);
            }
        }
    }

    /** Returns the numbers and strings of a JSON text by their JSON pointers. */
    private static Map<String, String> byPointer(String json) throws IOException {
        Map<String, String> values = new HashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            while (parser.nextToken() != null) {
                if (parser.currentToken().isScalarValue() && parser.getValueAsString() != null) {
                    values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
                }
            }
        }
        return values;
    }
}
