package org.tessera.core.internal.probe;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Finds where a model's branches change their outcomes, by bisection between points at which those differ. */
final class BranchSearch {
    private static final int MOST_BOUNDARIES = 1024;

    /** The boundaries that are tried of a branch with many outcomes, such as a rounding. */
    private static final int BOUNDARIES_EACH = 16;

    /** The pairs of points that all the boundaries share, unless there are more boundaries than that. */
    private static final int PAIRS = 256;

    /** After so many halvings the ends are kept as the outer points of a {@link Crossing.Pair}. */
    private static final int COARSE = 16;

    private static final int FINE = 26;

    /** Two neighbouring outcomes of a branch, with points at which each was seen, the most typical first. */
    private record Boundary(int branch, double outcome, List<double[]> at, List<double[]> past) {}

    private final CubeModel model;
    private final List<Boundary> boundaries = new ArrayList<>();
    private boolean complete = true;

    BranchSearch(CubeModel model, ProbePoints points) {
        this.model = model;
        if (model.branchCount() == 0) {
            return;
        }
        List<double[][]> outcomes = Batches.of(points.all(), CubeModel.BATCH).stream()
                .map(model::branches)
                .toList();
        for (int branch = 0; branch < model.branchCount(); branch++) {
            addBoundaries(branch, outcomes, points.all());
        }
    }

    private void addBoundaries(int branch, List<double[][]> outcomes, List<double[]> points) {
        var seen = new TreeMap<Double, List<Integer>>();
        for (int i = 0; i < points.size(); i++) {
            double outcome = outcomes.get(i / CubeModel.BATCH)[branch][i % CubeModel.BATCH] + 0.0;
            if (!Double.isNaN(outcome)) {
                seen.computeIfAbsent(outcome, any -> new ArrayList<>()).add(i);
            }
        }
        // What only one of the widest points reaches is too rare for any run to need.
        seen.values().removeIf(rows -> rows.size() == 1 && rows.getFirst() >= points.size() - CubeModel.BATCH);
        List<Double> sorted = List.copyOf(seen.keySet());
        List<List<Integer>> rows = List.copyOf(seen.values());
        complete &= sorted.size() <= BOUNDARIES_EACH + 1;
        for (int i : Batches.thinned(IntStream.range(1, sorted.size()).boxed().toList(), BOUNDARIES_EACH)) {
            boundaries.add(new Boundary(
                    branch, sorted.get(i - 1), first(rows.get(i - 1), points), first(rows.get(i), points)));
        }
    }

    private static List<double[]> first(List<Integer> rows, List<double[]> points) {
        return rows.stream().limit(Crossing.MOST_PAIRS).map(points::get).toList();
    }

    /** Tells whether {@link #crossings} leaves none out. */
    boolean allCrossed() {
        return complete && boundaries.size() <= MOST_BOUNDARIES;
    }

    /** Passes a crossing of each boundary, in batches. */
    void crossings(Crossing.Sink sink) {
        List<Boundary> chosen = Batches.thinned(boundaries, MOST_BOUNDARIES);
        int pairs = Math.clamp(PAIRS / Math.max(1, chosen.size()), 1, Crossing.MOST_PAIRS);
        for (List<Boundary> batch : Batches.of(chosen, CubeModel.BATCH / (4 * pairs))) {
            sink.accept(Batches.of(bisect(batch, pairs), pairs).stream()
                    .map(found -> new Crossing(() -> "", false, 0.5, found))
                    .toList());
        }
    }

    private List<Crossing.Pair> bisect(List<Boundary> batch, int pairs) {
        var at = new ArrayList<double[]>();
        var past = new ArrayList<double[]>();
        for (Boundary boundary : batch) {
            for (int i = 0; i < pairs; i++) {
                at.add(boundary.at.get(i % boundary.at.size()));
                past.add(boundary.past.get(i % boundary.past.size()));
            }
        }
        halve(batch, at, past, COARSE);
        List<double[]> outerAt = List.copyOf(at);
        List<double[]> outerPast = List.copyOf(past);
        halve(batch, at, past, FINE - COARSE);
        return IntStream.range(0, at.size())
                .mapToObj(i -> new Crossing.Pair(List.of(at.get(i), past.get(i), outerAt.get(i), outerPast.get(i))))
                .toList();
    }

    private void halve(List<Boundary> batch, List<double[]> at, List<double[]> past, int times) {
        for (int time = 0; time < times; time++) {
            List<double[]> middles = IntStream.range(0, at.size())
                    .mapToObj(i -> middle(at.get(i), past.get(i)))
                    .toList();
            double[][] outcomes = model.branches(middles);
            for (int i = 0; i < middles.size(); i++) {
                Boundary boundary = batch.get(i * batch.size() / middles.size());
                (outcomes[boundary.branch][i] == boundary.outcome ? at : past).set(i, middles.get(i));
            }
        }
    }

    /** Halfway in the log of the odds, so that a boundary far in a tail is found as soon as any other. */
    private static double[] middle(double[] a, double[] b) {
        double[] middle = new double[a.length];
        for (int j = 0; j < middle.length; j++) {
            double below = Math.sqrt(a[j] * b[j]);
            middle[j] = Math.min(below / (below + Math.sqrt((1 - a[j]) * (1 - b[j]))), Math.nextDown(1.0));
        }
        return middle;
    }
}
