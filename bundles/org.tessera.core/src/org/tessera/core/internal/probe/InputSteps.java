package org.tessera.core.internal.probe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tessera.core.distribution.Inversion;
import org.tessera.core.internal.probe.CubeModel.Coordinate;
import org.tessera.core.random.RandomStream;

/** The steps of all a model's inputs, and points on either side of each. */
final class InputSteps {
    private static final int MOST_STEPS = 4096;

    /** The pairs of points that all the steps share, unless there are more steps than that. */
    private static final int PAIRS = 1024;

    /** A side that a replicate reaches less often than this is a jump as a whole, however gently it begins. */
    private static final double RARE_DRAWS = 4;

    /** Steps with a lesser chance would make a point unlike any that a run meets. */
    private static final double LIKELY = 1e-3;

    private static final double RISK = 0.2;

    /** A step is outlying if it is this many times its input's usual spread, and its likelier steps. */
    private static final double OUTLYING = 4;

    /** {@code first} is false if an earlier input or element has the same distribution. */
    private record Step(Coordinate input, InputStep step, boolean outlying, boolean first) {}

    private final List<Step> steps = new ArrayList<>();
    private final List<Step> likely;
    private boolean complete = true;

    InputSteps(List<Coordinate> inputs) {
        var found = new IdentityHashMap<Inversion, List<Step>>();
        for (Coordinate input : inputs) {
            for (Step each : found.computeIfAbsent(input.inversion(), any -> of(input))) {
                steps.add(new Step(input, each.step, each.outlying, each.input == input));
            }
        }
        likely = steps.stream().filter(each -> each.step.chance() >= LIKELY).toList();
    }

    private List<Step> of(Coordinate input) {
        InputStep.Found found = InputStep.of(input);
        complete &= found.complete();
        List<InputStep> likeliestFirst = found.steps().stream()
                .sorted(Comparator.comparingDouble(step -> -step.chance()))
                .toList();
        double usual = input.inversion().invert(0.95) - input.inversion().invert(0.05);
        var own = new ArrayList<Step>();
        for (InputStep step : likeliestFirst) {
            double move = step.typicalMove(input.inversion());
            own.add(new Step(input, step, move > OUTLYING * usual, true));
            usual = Math.max(usual, move);
        }
        return own;
    }

    boolean isEmpty() {
        return steps.isEmpty();
    }

    /** Tells whether {@link #crossings} leaves none out. */
    boolean allCrossed() {
        return complete && steps.size() <= MOST_STEPS;
    }

    /** Returns, by coordinate, the likeliest step of each input that is a risk: one with a side of a small chance. */
    Map<Integer, InputStep> risks() {
        var risks = new TreeMap<Integer, InputStep>();
        steps.stream()
                .filter(each -> each.step.chance() <= RISK)
                .forEach(each -> risks.putIfAbsent(each.input.place(), each.step));
        return risks;
    }

    /** Returns a copy of a point with a few steps taken, so that an effect which needs several of them shows. */
    double[] withSomeTaken(double[] point, RandomStream random) {
        double[] moved = point.clone();
        double share = Math.min(0.5, 2.0 / likely.size());
        for (Step each : likely) {
            if (random.nextUniform() < share) {
                moved[each.input.place()] = each.step.beyond(1);
            }
        }
        return moved;
    }

    /** Passes a crossing of each step, for replicates of some size, in batches. */
    void crossings(ProbePoints points, int size, Crossing.Sink sink) {
        List<Step> chosen = Batches.thinned(steps, MOST_STEPS);
        int pairs = Math.clamp(PAIRS / Math.max(1, chosen.size()), 1, Crossing.MOST_PAIRS);
        RandomStream random = ProbePoints.stream("steps");
        for (List<Step> batch : Batches.of(chosen, CubeModel.BATCH / (2 * pairs))) {
            var crossings = new ArrayList<Crossing>();
            for (Step each : batch) {
                boolean rare = each.step.chance() * size < RARE_DRAWS;
                var made = new ArrayList<Crossing.Pair>();
                for (int i = 0; i < pairs; i++) {
                    double[] near = withSomeTaken(points.typical(random), random);
                    double[] far = near.clone();
                    near[each.input.place()] = each.step.near();
                    far[each.input.place()] = each.step.beyond(rare ? (i + 0.5) / pairs : 1);
                    made.add(new Crossing.Pair(List.of(near, far)));
                }
                crossings.add(
                        new Crossing(() -> each.step.describe(each.input), each.outlying, each.step.chance(), made));
            }
            sink.accept(crossings);
        }
    }

    /** Returns the values that lie far from their input's others. */
    List<Findings.RareValue> outlying() {
        return steps.stream()
                .filter(each -> each.outlying && each.first)
                .map(each -> new Findings.RareValue(each.step.describe(each.input), each.step.chance()))
                .toList();
    }
}
