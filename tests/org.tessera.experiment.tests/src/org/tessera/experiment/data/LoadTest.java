package org.tessera.experiment.data;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tessera.experiment.problem.InvalidInputException;

class LoadTest {
    private static final Path FILE = Path.of("d.csv");

    private static String refusal(Load load, byte[] content, long heap) {
        return assertThrows(InvalidInputException.class, () -> load.check(FILE, content, heap))
                .getMessage();
    }

    private static long suggested(String refusal) {
        return Long.parseLong(refusal.replaceFirst(".*-Xmx(\\d+)m", "$1")) << 20;
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void eachKindOfLineEndCountsOnce(String end) {
        String refusal = refusal(Load.ONE_COLUMN, ("1 €" + end).repeat(7).getBytes(StandardCharsets.UTF_8), 0);
        assertTrue(refusal.contains("its 7 lines") && refusal.contains("Lower the number of rows"), refusal);
    }

    @Test
    void theHeapThatARefusalSuggestsIsEnoughForThatLoad() {
        byte[] content = "1;2;3;4;5;6;7;8\n".repeat(100_000).getBytes(StandardCharsets.UTF_8);
        long forOne = suggested(refusal(Load.ONE_COLUMN, content, 1 << 20));
        assertDoesNotThrow(() -> Load.ONE_COLUMN.check(FILE, content, forOne));
        long forAll = suggested(refusal(Load.ALL_COLUMNS, content, forOne));
        assertDoesNotThrow(() -> Load.ALL_COLUMNS.check(FILE, content, forAll));
    }
}
