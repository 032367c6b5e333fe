package org.tessera.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds this checkout to the promises of docs/compatibility.md. */
class ApiTest {
    private static final Path ROOT = Path.of(System.getProperty("tessera.root"));
    private static final String MINOR = System.getProperty("tessera.version").split("\\.")[1];

    private static Api api;
    private static List<Path> releases;

    @BeforeAll
    static void read(@TempDir Path folder) throws IOException {
        api = Api.of(ROOT, folder.resolve("api.jar"));
        releases = ApiPackage.list(ROOT.resolve("tests/recorded")).stream()
                .filter(Files::isDirectory)
                .sorted(Comparator.comparing(release ->
                        Integer.valueOf(release.getFileName().toString().split("\\.")[1])))
                .map(release -> release.resolve("api.jar"))
                .toList();
        assertFalse(releases.isEmpty());
    }

    @Test
    void theStubsHoldAllThatTheSourceDeclares() throws IOException {
        Set<String> missed = new TreeSet<>(api.declarations().keySet());
        missed.removeAll(StubJar.names(api.stubs()));
        assertEquals(Set.of(), missed);
    }

    @Test
    void noReleasedApiIsBroken() throws IOException {
        for (Path release : releases) {
            assertEquals(List.of(), api.breaks(release), "changes that break " + release);
        }
    }

    @Test
    void newApiSaysSinceWhen() throws IOException {
        assertEquals(
                List.of(),
                api.lackingSince(releases.getLast(), "0." + MINOR),
                "tag these with @since 0." + MINOR + ", or keep them out of the API");
    }

    /** An extension built against any release imports a range that ends below 0.2. */
    @Test
    void release0PointNExportsItsApiAs0Point1PointN() throws IOException {
        for (ApiPackage each : ApiPackage.all(ROOT)) {
            assertEquals("0.1." + MINOR, each.version(), "the exported version of " + each.name());
        }
    }
}
