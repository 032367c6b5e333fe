package org.tessera.quality;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the fuzzer's seeds, which are valid, and its findings, which must now be refused in plain words. */
class FuzzInputsTest {
    static Stream<Path> inputs() throws IOException, URISyntaxException {
        return Files.walk(Path.of(Fuzz.class.getResource("/fuzz").toURI())).filter(Files::isRegularFile);
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void anInputIsReadOrRefused(Path input) throws IOException {
        Optional<String> refusal = Fuzz.feed(input.getParent().getFileName().toString(), Files.readAllBytes(input));
        if (input.getFileName().toString().startsWith("seed")) {
            assertEquals(Optional.empty(), refusal);
        } else {
            assertTrue(refusal.isPresent());
        }
        refusal.ifPresent(message -> assertFalse(message.contains("Exception"), message));
    }
}
