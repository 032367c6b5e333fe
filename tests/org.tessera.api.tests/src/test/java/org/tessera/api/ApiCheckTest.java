package org.tessera.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check itself, on one change at a time to a small bundle. */
class ApiCheckTest {
    private static final String SOURCE = """
            package p;
            import java.util.List;
            public class A {
                public static final int LIMIT = 1;
                public List<String> names(int[] counts) { return null; }
                /** @noreference */ public void restricted() {}
                void hidden() {}
                public interface Shape { double area(); }
                public record Point(int x) {}
                public enum Side { LEFT }
            }
            """;

    @TempDir
    static Path folder;

    private static Path release;

    @BeforeAll
    static void release() throws IOException {
        release = build("p;version=\"0.1.0\"", SOURCE).stubs();
    }

    private static Api build(String exports, String source) throws IOException {
        Path checkout = Files.createTempDirectory(folder, "checkout");
        Path bundle = checkout.resolve("bundles/b");
        Files.writeString(
                Files.createDirectories(bundle.resolve("META-INF")).resolve("MANIFEST.MF"),
                "Export-Package: " + exports + "\n");
        Path file = Files.writeString(
                Files.createDirectories(bundle.resolve("src/p")).resolve("A.java"), source);
        String[] words = {"-proc:none", "-d", bundle.resolve("target/classes").toString(), file.toString()};
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, words));
        return Api.of(checkout, checkout.resolve("api.jar"));
    }

    private static Api changed(String from, String to) throws IOException {
        assertTrue(SOURCE.contains(from), from);
        return build("p", SOURCE.replace(from, to));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public List      | List                                    | A#names: METHOD_REMOVED
            public List      | /** @noreference */ public List         | A#names: METHOD_REMOVED
            List<String>     | List<Integer>                           | A#names: GENERIC_SIGNATURE_CHANGED
            counts)          | counts) throws Exception                | A#names: METHOD_NOW_THROWS_CHECKED_EXCEPTION
            public class     | public final class                      | A: CLASS_NOW_NOT_EXTENDABLE
            LIMIT            | MOST                                    | A#LIMIT: FIELD_REMOVED
            area();          | area(); int sides();                    | A$Shape#sides: METHOD_ADDED_TO_INTERFACE
            area();          | area(); /** @noreference */ int sides();| A$Shape#sides: METHOD_ADDED_TO_INTERFACE
            (int x)          | (int x, int y)                          | A$Point#<init>: CONSTRUCTOR_REMOVED
            public enum      | enum                                    | A$Side: CLASS_REMOVED
            """)
    void aBreakIsNamed(String from, String to, String expected) throws IOException {
        List<String> breaks = changed(from, to).breaks(release);
        assertTrue(breaks.contains("p." + expected), breaks.toString());
    }

    @Test
    void aNewTypeThatImplementsAnInterfaceIsNoBreak() throws IOException {
        Api api = changed("void hidden() {}", """
                public static final class Names extends java.util.AbstractList<String>
                        implements java.util.RandomAccess, Comparable<Names> {
                    public String get(int index) { return null; }
                    public int size() { return 0; }
                    public int compareTo(Names other) { return 0; }
                }
                """);
        assertEquals(List.of(), api.breaks(release));
    }

    @Test
    void aPackageThatIsNoLongerForEveryoneIsABreak() throws IOException {
        assertTrue(build("p;x-friends:=\"c,d\"", SOURCE).breaks(release).contains("p.A: CLASS_REMOVED"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            restricted()     | renamed()                                                    |
            LIMIT = 1        | LIMIT = 2                                                    |
            hidden()         | renamed()                                                    |
            void hidden() {} | public void more(A[] all) {}                                 | p.A#more(p.A[])
            void hidden() {} | /** @since 0.1 */ public void more() {}                      | p.A#more()
            void hidden() {} | /** @since 0.2 */ public void more() {}                      |
            void hidden() {} | @Override public String toString() { return null; }          |
            void hidden() {} | public interface B { void run(); }                           | p.A.B
            void hidden() {} | /** @since 0.2 */ public interface B { void run(); }         |
            area();          | area(); default int sides() { return 0; }                    | p.A.Shape#sides()
            (int x) {}       | (int x, int y) { public Point(int x) { this(x, 0); } }       |
            LEFT             | LEFT, RIGHT                                                  | p.A.Side#RIGHT
            """)
    void otherChangesPassAndAnAdditionNeedsItsTag(String from, String to, String untagged) throws IOException {
        Api api = changed(from, to);
        assertEquals(List.of(), api.breaks(release));
        assertEquals(untagged == null ? List.of() : List.of(untagged), api.lackingSince(release, "0.2"));
    }
}
