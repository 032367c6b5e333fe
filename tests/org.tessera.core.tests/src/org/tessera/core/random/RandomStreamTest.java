package org.tessera.core.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Arrays;
import java.util.HashSet;
import org.junit.jupiter.api.Test;

class RandomStreamTest {
    @Test
    void aSubstreamDoesNotDependOnWhatItsParentDrew() {
        var used = RandomStream.of(1);
        used.nextLong();
        assertEquals(
                RandomStream.of(1).substream("x").nextLong(),
                used.substream("x").nextLong());
    }

    @Test
    void differentPathsGiveDifferentStreams() {
        var firstDraws = new HashSet<Long>();
        for (int seed = 0; seed < 30; seed++) {
            for (int a = 0; a < 30; a++) {
                for (int b = 0; b < 30; b++) {
                    firstDraws.add(
                            RandomStream.of(seed).substream(a).substream(b).nextLong());
                    firstDraws.add(RandomStream.of(seed)
                            .substream(a)
                            .substream("x" + b)
                            .nextLong());
                }
            }
        }
        assertEquals(2 * 30 * 30 * 30, firstDraws.size());
        var root = RandomStream.of(1);
        assertNotEquals(root.substream("Aa").nextLong(), root.substream("BB").nextLong(), "equal hashCode");
    }

    @Test
    void neighbouringReplicatesStartIndependently() {
        int pairs = 40_000;
        int[] counts = new int[100];
        var root = RandomStream.of(1);
        for (int r = 0; r < 2 * pairs; r += 2) {
            counts[
                    10 * root.substream(r).nextInt(10)
                            + (int) (10 * root.substream(r + 1).nextUniform())]++;
        }
        double expected = pairs / 100.0;
        double chiSquared = Arrays.stream(counts)
                .mapToDouble(n -> (n - expected) * (n - expected) / expected)
                .sum();
        assertEquals(99, chiSquared, 4 * Math.sqrt(2 * 99));
    }
}
