package org.tessera.experiment.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tessera.experiment.internal.diagnostic.ProblemType;
import org.tessera.experiment.problem.Problem;

class SourceTest {
    /** Walks the text, and counts its lines and its code points. */
    @ParameterizedTest
    @ValueSource(
            strings = {"", "ab\r\n\ncd\n", "größe €\nx", "😀", "a😀😀b\n😀\n\nc𝑥d😀\n", "\uD83Da\uDE00\n\uD83D😀b"})
    void offsetsAndColumnsAgree(String text) {
        var source = new Source("e", text);
        int line = 1;
        int column = 1;
        int offset = 0;
        for (int point : (text + " ").codePoints().toArray()) {
            assertEquals(offset, source.offset(line, column));
            Problem problem = source.problem(offset, offset, ProblemType.EMPTY_FORMULA.of());
            assertEquals(List.of(line, column), List.of(problem.line(), problem.column()));
            offset += Character.charCount(point);
            line += point == '\n' ? 1 : 0;
            column = point == '\n' ? 1 : column + 1;
        }
        assertEquals(text.length(), source.offset(line, column + 5));
    }
}
