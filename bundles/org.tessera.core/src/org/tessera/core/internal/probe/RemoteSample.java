package org.tessera.core.internal.probe;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tessera.core.random.RandomStream;

/**
 * Finds values that a run may never meet, though the model has no jump on the way to them: a high layer of insurance,
 * or several risks at once. It is importance sampling from a mixture of two kinds of point. One has a single input
 * far in a tail, at a chance that is even on a log scale. The other has several risks happen together.
 */
final class RemoteSample {
    private static final int TAIL_POINTS = 4 * CubeModel.BATCH;
    private static final int JOINT_POINTS = 2 * CubeModel.BATCH;

    /** A tail point has one input at a chance from 2^-4 to 2^-34 from an end. */
    private static final int NEAREST_BITS = 4;

    private static final int FARTHEST_BITS = 34;

    /** About this many risks happen at a joint point. */
    private static final double TOGETHER = 4;

    private static final double MOST_SHARE = 0.6;

    private final List<Integer> places;
    private final Map<Integer, InputStep> risks;
    private final double share;
    private final int jointPoints;

    private RemoteSample(CubeModel model, Map<Integer, InputStep> risks) {
        places = model.coordinates().stream().map(CubeModel.Coordinate::place).toList();
        this.risks = risks;
        share = Math.min(MOST_SHARE, TOGETHER / risks.size());
        jointPoints = risks.size() > 1 ? JOINT_POINTS : 0;
    }

    /**
     * Returns each output's remote values.
     *
     * @param centres each output's rough mean
     * @param risks see {@link InputSteps#risks}
     */
    static List<List<RemoteValue>> find(
            CubeModel model, ProbePoints points, double[] centres, Map<Integer, InputStep> risks) {
        var sample = new RemoteSample(model, risks);
        List<Map<Integer, RemoteValue>> found = Stream.<Map<Integer, RemoteValue>>generate(TreeMap::new)
                .limit(centres.length)
                .toList();
        RandomStream random = ProbePoints.stream("remote");
        int count = sample.places.isEmpty() ? 0 : TAIL_POINTS + sample.jointPoints;
        for (int from = 0; from < count; from += CubeModel.BATCH) {
            List<double[]> batch = IntStream.range(from, from + CubeModel.BATCH)
                    .mapToObj(i -> sample.point(i, points.typical(random).clone(), random))
                    .toList();
            double[][] values = model.values(batch).outputs();
            for (int i = 0; i < batch.size(); i++) {
                double chance = sample.chanceOf(batch.get(i));
                for (int k = 0; k < centres.length; k++) {
                    double distance = values[k][i] - centres[k];
                    if (Double.isFinite(distance) && chance > 0) {
                        found.get(k)
                                .merge(
                                        2 * Math.getExponent(distance) + (distance > 0 ? 1 : 0),
                                        new RemoteValue(values[k][i], chance),
                                        RemoteValue::with);
                    }
                }
            }
        }
        return found.stream().map(own -> List.copyOf(own.values())).toList();
    }

    /** Turns a typical point into the sample's point of some number. */
    private double[] point(int number, double[] point, RandomStream random) {
        if (number < TAIL_POINTS) {
            // Each end of each input has an equal run of the numbers, along which the chance falls.
            double position = (number + random.nextUniform()) / TAIL_POINTS * 2 * places.size();
            int end = (int) position;
            double chance = Math.pow(2, -NEAREST_BITS - (position - end) * (FARTHEST_BITS - NEAREST_BITS));
            point[places.get(end / 2)] = end % 2 == 0 ? chance : 1 - chance;
            return point;
        }
        risks.forEach((place, step) -> {
            double within = random.nextUniform();
            double common = step.upper() ? within * step.below() : 1 - within * (1 - step.above());
            point[place] = random.nextUniform() < share ? step.beyond(within) : common;
        });
        return point;
    }

    /** Returns the probability that a point stands for: 1 over the density of all the sample's points there. */
    private double chanceOf(double[] point) {
        double tails = 0;
        for (int place : places) {
            double chance = Math.min(point[place], 1 - point[place]);
            tails += chance <= Math.scalb(1.0, -NEAREST_BITS) ? 1 / chance : 0;
        }
        tails /= 2 * places.size() * (FARTHEST_BITS - NEAREST_BITS) * Math.log(2);
        double joint = jointPoints;
        for (Map.Entry<Integer, InputStep> risk : risks.entrySet()) {
            InputStep step = risk.getValue();
            double u = point[risk.getKey()];
            joint *= (step.upper() ? u >= step.above() : u <= step.below())
                    ? share / step.chance()
                    : (1 - share) / (1 - step.chance());
        }
        return 1 / (TAIL_POINTS * tails + joint);
    }
}
