package org.tessera.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.tessera.core.internal.Lazy;
import org.tessera.core.internal.probe.CubeModel;
import org.tessera.core.internal.probe.Probeable.Branches;
import org.tessera.core.model.Kernel;
import org.tessera.core.model.Model;
import org.tessera.core.random.RandomStream;
import org.tessera.core.sampling.Design;
import org.tessera.core.sampling.Supply;

/** Evaluates a model that draws nothing on demand, at points that its caller chooses. */
final class PointEvaluator implements CubeModel {
    /** Stands for the design and the replicate of a run, with the caller's points as its columns. */
    private record Batch(double[][] columns, boolean drawsProposals) implements Cube, Design {
        @Override
        public int size() {
            return BATCH;
        }

        @Override
        public void draw(RandomStream replicate, double[][] into, double[] weights) {
            Arrays.setAll(into, j -> columns[j].clone());
        }

        @Override
        public Design design() {
            return this;
        }

        @Override
        public double[] column(int place) {
            return columns[place];
        }

        @Override
        public double[] weights() {
            return new double[0];
        }

        @Override
        public Supply supply() {
            throw new IllegalStateException("chosen points have no draws on demand");
        }
    }

    private final Model model;
    private final Branches branches;
    private final Runnable checkRunning;
    private final Batch batch;
    private final InputColumns inputs;
    private final List<Coordinate> coordinates;
    private final double[][] arguments;
    private final Supplier<Kernel> kernel;
    private final Supplier<Kernel> branchKernel;
    private final Supplier<CubeModel> uncorrelated;

    /**
     * Prepares to evaluate one of a study's variants.
     *
     * @param proposals whether the points are turned into the inputs' proposals
     * @param checkRunning throws once the run has ended
     */
    PointEvaluator(Study study, Model model, Branches branches, boolean proposals, Runnable checkRunning) {
        this.model = model;
        this.branches = branches;
        this.checkRunning = checkRunning;
        batch = new Batch(new double[study.dimensions()][BATCH], proposals);
        inputs = new InputColumns(study, model, batch, checkRunning);
        coordinates = coordinates(study.tables().of(model.inputs(), proposals, checkRunning), study.places(model));
        arguments = new double[inputs.count()][BATCH];
        kernel = new Lazy<>(model::kernel);
        branchKernel = new Lazy<>(branches.kernel());
        uncorrelated = new Lazy<>(() -> model.correlation().dimensions().isEmpty()
                ? this
                : new PointEvaluator(study, new Uncorrelated(model), branches, proposals, checkRunning));
    }

    /** Returns a coordinate for each element of some inputs. Those beyond the places are drawn on demand. */
    static List<Coordinate> coordinates(List<Marginal> marginals, int[] places) {
        var coordinates = new ArrayList<Coordinate>();
        for (Marginal marginal : marginals) {
            for (int element = 0; element < marginal.input().count(); element++) {
                coordinates.add(new Coordinate(
                        coordinates.size() < places.length ? places[coordinates.size()] : -1,
                        marginal.input().label(element),
                        marginal.input().distribution(),
                        marginal.drawn(),
                        marginal.inversion()));
            }
        }
        return coordinates;
    }

    @Override
    public int dimensions() {
        return batch.columns.length;
    }

    @Override
    public List<Coordinate> coordinates() {
        return coordinates;
    }

    @Override
    public Values values(List<double[]> points) {
        double[][] outputs = apply(kernel.get(), model.outputs().size(), points);
        double[] ratios = new double[points.size()];
        Arrays.setAll(ratios, i -> inputs.weights().length == 0 ? 1 : inputs.weights()[i] * BATCH);
        return new Values(outputs, ratios);
    }

    @Override
    public int branchCount() {
        return branches.count();
    }

    @Override
    public double[][] branches(List<double[]> points) {
        return apply(branchKernel.get(), branches.count(), points);
    }

    @Override
    public CubeModel uncorrelated() {
        return uncorrelated.get();
    }

    private double[][] apply(Kernel applied, int columns, List<double[]> points) {
        checkRunning.run();
        for (int i = 0; i < points.size(); i++) {
            double[] point = points.get(i);
            for (int j = 0; j < point.length; j++) {
                batch.columns[j][i] = point[j];
            }
        }
        inputs.fill(0, points.size(), arguments);
        double[][] results = new double[columns][points.size()];
        applied.apply(arguments, results, points.size());
        return results;
    }
}
