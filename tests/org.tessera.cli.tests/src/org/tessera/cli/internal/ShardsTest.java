package org.tessera.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tessera.cli.internal.Outcome.assertRefused;
import static org.tessera.cli.internal.Outcome.tessera;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShardsTest {
    private static final String STUDY = """
            [inputs]
            x = { dist = 'normal(0, 1)', proposal = 'normal(1, 1)' }
            w = { dist = 'exponential(mean=1)', count = 2 }
            [values]
            k = 1
            [outputs]
            y = { formula = 'k * exp(x) + max(w)', controls = ['x'] }
            over = 'y > 9'
            [scenarios.more]
            k = 2
            [run]
            methods = ['srs', 'auto', 'simplex', 'importance', 'stratified(allocation=neyman)', 'ds']
            size = 64
            replicates = 7
            """;

    @TempDir
    Path folder;

    private String file(String text) throws IOException {
        return Files.writeString(folder.resolve("e.tessera"), text).toString();
    }

    private String part(String file, String shard, String... options) {
        String part = folder.resolve(shard.replace("/", "of") + String.join("", options))
                .toString();
        Outcome outcome =
                tessera(Stream.concat(Stream.of("run", file, "--shard", shard, "--out", part), Stream.of(options))
                        .toArray(String[]::new));
        assertEquals(new Outcome(0, "", outcome.err()), outcome);
        assertEquals(shard.endsWith("/9"), outcome.err().contains("shards have none"), outcome.err());
        return part;
    }

    private static String timeless(Outcome outcome) {
        assertEquals(0, outcome.status(), outcome.err());
        return outcome.out().replaceAll("\"seconds\": .*", "") + outcome.err();
    }

    private void assertMergesToTheWhole(String file, int count) {
        Stream<String> backward = IntStream.range(0, count).mapToObj(i -> part(file, count - i + "/" + count));
        assertEquals(
                timeless(tessera("run", file, "--json")),
                timeless(tessera(
                        Stream.concat(Stream.of("merge", "--json"), backward).toArray(String[]::new))));
    }

    /** Nine is more than there are replicates. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 9})
    void thePartsGiveEveryFieldOfTheWholeRun(int count) throws IOException {
        assertMergesToTheWhole(file(STUDY), count);
    }

    @Test
    @Tag("slow")
    void soDoTheyInAFarTailOfALongRun() throws IOException {
        assertMergesToTheWhole(file("""
                [inputs]
                z = { dist = 'normal(0, 1)', proposal = 'normal(5, 1)' }
                [outputs]
                up = 'z'
                down = '-z'
                [run]
                methods = ['importance']
                quantiles = [3e-7, 0.9999997]
                replicates = 801
                """), 3);
    }

    @Test
    void eachFaultyPartIsNamed() throws IOException {
        String file = file(STUDY.replaceAll("methods = .*", ""));
        String first = part(file, "1/3");
        String second = part(file, "2/3");
        assertRefused(2, "part 3/3 is missing", tessera("merge", first, second));
        assertRefused(2, "the parts 1/7, 3/7 to 7/7 are missing", tessera("merge", part(file, "2/7")));
        String copy = Files.copy(Path.of(first), folder.resolve("copy")).toString();
        assertRefused(2, copy + ": this is part 1/3, and so is " + first, tessera("merge", first, second, copy));
        Map<String, String> foreign = Map.of(
                "another seed", part(file, "3/3", "--seed=5"),
                "other methods, size or replicates", part(file, "3/3", "--size=32"),
                "another number of shards", part(file, "3/4"),
                "another experiment file", part(file(STUDY.replace("k = 2", "k = 3")), "3/3"));
        foreign.forEach((reason, part) -> {
            Outcome outcome = tessera("merge", part, first, second);
            assertRefused(2, "of another run than " + first + ": it has " + reason, outcome);
            assertTrue(outcome.err().startsWith(part + ": "), outcome.err());
        });
        assertRefused(2, file + ": this is not a part", tessera("merge", file));
        byte[] bytes = Files.readAllBytes(Path.of(first));
        for (int at : new int[] {24, bytes.length / 2, bytes.length - 6}) {
            byte[] flipped = bytes.clone();
            flipped[at] ^= 4;
            for (byte[] damaged : List.of(flipped, Arrays.copyOf(bytes, at))) {
                Files.write(Path.of(copy), damaged);
                assertRefused(2, copy + ": this part is cut short or damaged", tessera("merge", copy));
            }
        }
    }

    @Test
    void optionsThatCannotWorkAreRefusedBeforeTheRun() throws IOException {
        String file = file(STUDY);
        String out = folder.resolve("out").toString();
        for (String shard : List.of("0/2", "3/2", "1", "a/b", "1/2000000")) {
            assertRefused(2, "I from 1 to N", tessera("run", file, "--shard", shard, "--out", out));
        }
        assertRefused(2, "--out PART", tessera("run", file, "--shard", "1/2"));
        assertRefused(2, "remove precision", tessera("run", file, "--shard=1/2", "--out", out, "--precision=0.1"));
        assertRefused(2, "choose one", tessera("run", file, "--shard=1/2", "--out", out, "--spark=local"));
        assertRefused(2, "leave out --threads", tessera("run", file, "--spark=local", "--threads=2"));
        assertRefused(2, "runs nothing", tessera("run", file, "--spark-job", out, "--json"));
        assertFalse(Files.exists(Path.of(out)));
    }

    /** The outputs were 1 and 3 by halves, in two strata of a Latin hypercube. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void partsOfEveryFormatStillMerge(int format) throws IOException {
        var words = new ArrayList<>(List.of("merge", "--json"));
        for (String name : List.of("format-" + format + "a.part", "format-" + format + "b.part")) {
            try (InputStream in = ShardsTest.class.getResourceAsStream(name)) {
                words.add(Files.write(folder.resolve(name), in.readAllBytes()).toString());
            }
        }
        String json = timeless(tessera(words.toArray(String[]::new)));
        assertTrue(json.matches("(?s).*\"replicates\": 5,.*\"mean\": \\{\\s+\"estimate\": 2.0,.*"), json);
    }
}
