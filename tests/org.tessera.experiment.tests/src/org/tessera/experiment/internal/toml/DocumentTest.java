package org.tessera.experiment.internal.toml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tessera.experiment.internal.text.Source;
import org.tessera.experiment.problem.Problem;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

/** Runs of blank and comment lines are kept from the parser, and that changes no value and no place. */
class DocumentTest {
    private static final List<String> VALUES = List.of(
            "1",
            "''",
            "\"\"",
            "'\"\"\"'",
            "\"'''\"",
            "'\\'",
            "\"\\\"\\\"\\\"#\"",
            "'''\n\n\n# a\n# b\n\\'''",
            "'''\"\"\"\n\n\n'''''",
            "\"\"\"\\\"\"\"\n\n\n# a\\\n\n\n\"\"\"\"",
            "\"\"\"#\n\n\n\\\\\"\"\"");
    private static final List<String> GAPS =
            List.of("\n", "\r\n\r\n\r\n", "\n\n \t\n\n", " # '''\n", "\n# \"\"\"\n\t# größe\u2028\n#\n");

    @Test
    void valuesAndPlacesAreThoseOfTheWholeText() {
        var random = new Random(1);
        for (int round = 0; round < 300; round++) {
            var text = new StringBuilder();
            for (int key = 0; key < 6; key++) {
                text.append(GAPS.get(random.nextInt(GAPS.size())));
                text.append("k" + key + " = " + VALUES.get(random.nextInt(VALUES.size())));
            }
            var source = new Source("e", text.toString());
            Node root = new Document(source).root();
            assertEquals(List.of(), source.problems(), source.text());
            TomlParseResult whole = Toml.parse(source.text());
            assertEquals(6, root.entries().size());
            root.entries().forEach((key, node) -> {
                assertEquals(whole.get(key), node.value(), source.text());
                assertEquals(source.text().indexOf(key), node.keyStart(), source.text());
            });
        }
    }

    @Test
    void aRunIsCutToOneLineAfterEveryKindOfValue() {
        for (String value : VALUES) {
            for (String gap : GAPS) {
                String before = "a = [" + value + ", # '''\n";
                assertEquals(
                        before.lines().count() + 2,
                        new CondensedText(before + gap.repeat(50) + "]").lines().size(),
                        value + gap);
            }
        }
    }

    @Test
    void aRunIsCutAfterThreeQuotesThatAreNoValue() {
        for (String stray : List.of("\"\"\"", "'''", "\"\"\" a note", "b = 1 '''")) {
            String text = "a = ','\n" + stray + "\n" + "# off\n".repeat(50) + "c = 1";
            assertEquals(4, new CondensedText(text).lines().size(), stray);
        }
    }

    @Test
    void aTextInAListKeepsItsBlankLines() {
        String text = "a = [ # first\n'''x\n\n\n''',\r\n\t'''y\n\n\n''', {b='''z\n\n\n'''}]";
        assertEquals(text, String.join("\n", new CondensedText(text).lines()));
    }

    private static Problem problem(String text) {
        var source = new Source("e", text);
        new Document(source);
        assertEquals(1, source.problems().size(), source.problems().toString());
        return source.problems().getFirst();
    }

    @Test
    void errorsNameTheLinesOfTheFile() {
        String gap = "# off\n".repeat(100);
        Problem twice = problem(gap + "größe = 1\n" + gap + "größe = 2\n");
        assertEquals(202, twice.line());
        assertTrue(twice.message().contains("defined at line 101, column 1"), twice.message());
        assertTrue(problem(gap + "a = 5%").message().contains("per cent"));
        assertEquals(101, problem(gap + "# \u0001\n" + gap).line());
        assertEquals(102, problem("a = [1,\n" + gap).line());
    }

    @Test
    void anOpenTextOfSeveralLinesIsNamed() {
        for (String quotes : List.of("'''", "\"\"\"")) {
            String message = problem("a = " + quotes + "x\nb = 1\n").message();
            assertTrue(message.contains("close it with the same three"), message);
        }
    }
}
