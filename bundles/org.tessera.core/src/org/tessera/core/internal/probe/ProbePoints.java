package org.tessera.core.internal.probe;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.tessera.core.internal.Lazy;
import org.tessera.core.random.RandomStream;

/**
 * The points from which probes start: Latin hypercubes, at the inputs' own spread and at wider ones. They do not depend
 * on a run's seed, so that what is found of a model is the same in every run and every shard.
 */
final class ProbePoints {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** The factors on the normal scores. At the last, two points lie beyond a chance of 3e-9 on each axis. */
    private static final double[] WIDENINGS = {1.3, 1.7, 2.4};

    private final List<double[]> typical;
    private final Supplier<List<double[]>> all;

    ProbePoints(int dimensions) {
        typical = hypercube(dimensions, 1);
        all = new Lazy<>(() -> Stream.concat(
                        typical.stream(),
                        IntStream.range(0, WIDENINGS.length)
                                .mapToObj(s -> hypercube(dimensions, WIDENINGS[s]))
                                .flatMap(List::stream))
                .toList());
    }

    static RandomStream stream(String purpose) {
        return RandomStream.of(0).substream("probe").substream(purpose);
    }

    /** Returns the uniform of a normal score, strictly between 0 and 1. */
    static double uniform(double score) {
        return Math.clamp(NORMAL.cumulativeProbability(score), 0x1p-53, 1 - 0x1p-53);
    }

    private static List<double[]> hypercube(int dimensions, double spread) {
        int size = CubeModel.BATCH;
        double[] levels = IntStream.range(0, size)
                .mapToDouble(i -> (i + 0.5) / size)
                .map(u -> spread == 1 ? u : uniform(spread * NORMAL.inverseCumulativeProbability(u)))
                .toArray();
        var points = new ArrayList<double[]>();
        for (int i = 0; i < size; i++) {
            points.add(new double[dimensions]);
        }
        RandomStream random = stream("spread " + spread);
        for (int j = 0; j < dimensions; j++) {
            for (int i = 0; i < size; i++) {
                int other = random.nextInt(i + 1);
                points.get(i)[j] = points.get(other)[j];
                points.get(other)[j] = levels[i];
            }
        }
        return points;
    }

    /** Returns one batch of points such as a run meets. */
    List<double[]> typical() {
        return typical;
    }

    double[] typical(RandomStream random) {
        return typical.get(random.nextInt(typical.size()));
    }

    /** Returns the typical points, and then a batch for each wider spread. */
    List<double[]> all() {
        return all.get();
    }
}
