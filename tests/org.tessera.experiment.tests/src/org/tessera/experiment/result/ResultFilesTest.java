package org.tessera.experiment.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tessera.core.result.Checkpoint;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.MethodResult;
import org.tessera.core.result.OutputResult;
import org.tessera.core.result.Profile;
import org.tessera.core.result.Quantile;
import org.tessera.experiment.Experiments;
import org.tessera.experiment.problem.InvalidInputException;

class ResultFilesTest {
    private static final ExperimentResult RESULT = Experiments.run("""
            name = "<b>&\\"=1+1 größe\\n"
            [inputs]
            x = "normal(0, 1)"
            [outputs]
            y = { formula = "exp(x)", controls = ["x"] }
            constant = "0 * x - 3"
            [scenarios.wide]
            x = "normal(0, 2)"
            [run]
            methods = ["srs", "ds"]
            size = 100
            seed = -9223372036854775807
            """);

    @TempDir
    Path folder;

    private String refusal(String json) throws IOException {
        Path file = Files.writeString(folder.resolve("result.json"), json);
        return assertThrows(InvalidInputException.class, () -> ResultFiles.read(file))
                .getMessage();
    }

    @Test
    void aResultSurvivesARoundTripToTheBit() throws IOException, InvalidInputException {
        ResultFiles.write(RESULT, folder.resolve("result.json"));
        assertEquals(RESULT, ResultFiles.read(folder.resolve("result.json")));
        assertEquals("<b>&\"=1+1 größe\n", RESULT.experiment());
    }

    @Test
    void everyEstimateHasItsSixFieldsAndNoNaN() {
        String json = ResultFiles.toJson(RESULT).replaceAll("\\s", "");
        String value = "(null|-?\\d[\\d.E-]*)";
        Pattern estimate =
                Pattern.compile(Stream.of("estimate", "low", "high", "replicate_mean", "replicate_sd", "variance_ratio")
                        .map(field -> '"' + field + "\":" + value)
                        .collect(Collectors.joining(",", "", "}")));
        assertEquals(2 * 2 * (5 + 6), estimate.matcher(json).results().count());
        assertFalse(json.contains("NaN") || json.contains("Infinity"));
    }

    /** This file must open, unchanged, in every later version. */
    @Test
    void formatOneOpens() throws IOException, InvalidInputException {
        Path file = folder.resolve("old.json");
        try (InputStream in = getClass().getResourceAsStream("format-1.json")) {
            Files.copy(in, file);
        }
        double none = Double.NaN;
        var output = new OutputResult(
                "y",
                new Estimate(74.1, 74.0, 74.2, 74.15, 0.2, 85),
                new Estimate(118.3, 118.1, 118.5, 118.25, 0.4, none),
                List.of(new Quantile(0.9999, new Estimate(-98, none, none, -97.5, 1.5, none))),
                Optional.of(new Estimate(-2.5, -2.6, -2.4, -2.5, 0.25, none)),
                Map.of("x[2]", 1.5),
                new Profile(List.of(0.0, 2.0), List.of(0.0, 0.75), List.of(0.25, 1.0), List.of(0.0, 2.0)),
                List.of(new Checkpoint(2, 0.14), new Checkpoint(32, 0.035)));
        var method = new MethodResult(
                "auto",
                Optional.of(new MethodResult.Choice("sobol", "A reason.")),
                "cheap",
                4096,
                32,
                16384,
                0.04,
                false,
                List.of("A warning."),
                List.of(output));
        assertEquals(
                new ExperimentResult(
                        "Plant expansion",
                        1,
                        0.95,
                        false,
                        List.of(method),
                        "[inputs]",
                        Map.of("costs.csv", "ab12"),
                        List.of("run", "--seed=1")),
                ResultFiles.read(file));
    }

    @Test
    void aDamagedOrNewerFileIsRefusedWithItsPlace() throws IOException {
        String json = ResultFiles.toJson(RESULT);
        assertTrue(refusal(json.replace("\"format\": 1", "\"format\": 2"))
                .matches(".*json:2:13: this result has format 2.*"));
        assertTrue(refusal(json.replace("\"size\": 100", "\"size\": \"x\""))
                .matches(".*json:10:15: this should be a whole number.*"));
        assertTrue(refusal(json.replace("\"low\"", "\"lo\"")).contains("'low' is missing"));
        assertTrue(refusal(json.substring(0, 900)).contains("damaged"));
        assertTrue(refusal(json + json).contains("more text"));
        assertTrue(refusal("[".repeat(100_000)).contains("damaged"));
        assertTrue(refusal("").contains("empty"));
    }

    @Test
    void writingFollowsALinkKeepsPermissionsAndLeavesNoDraft() throws IOException {
        Path file = Files.writeString(folder.resolve("private.json"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), file);
        ResultFiles.write(RESULT, link);
        assertEquals(ResultFiles.toJson(RESULT), Files.readString(file));
        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
        assertEquals(2, folder.toFile().list().length);
    }
}
