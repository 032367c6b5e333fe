package org.tessera.core.run;

import java.util.Collections;
import java.util.List;
import org.tessera.core.model.Model;

/** One thread's step from the points of a replicate to the values of a model's inputs, and to the weights. */
final class InputColumns {
    private final Cube points;
    private final int[] places;
    private final List<Marginal> marginals;
    private final Copula copula;
    private final boolean reweighted;
    private final double[] weights;

    /** Takes what stops the work by throwing. */
    InputColumns(Study study, Model model, Cube points, Runnable checkRunning) {
        this.points = points;
        places = study.places(model);
        reweighted = Study.reweighted(model, points.design());
        marginals = byColumn(study.tables().of(model.inputs(), reweighted, checkRunning));
        copula = new Copula(model, marginals, () -> byColumn(study.tables().of(model.inputs(), false, checkRunning)));
        weights = reweighted ? new double[points.design().size()] : points.weights();
    }

    private static List<Marginal> byColumn(List<Marginal> byInput) {
        return byInput.stream()
                .flatMap(marginal -> Collections.nCopies(marginal.input().count(), marginal).stream())
                .toList();
    }

    int count() {
        return places.length;
    }

    /** Empty if they are equal. Those of a block are right once it has been filled. */
    double[] weights() {
        return weights;
    }

    /** Puts the values of some rows, at most a block, at the start of the first columns. */
    void fill(int from, int count, double[][] block) {
        for (int i = from; i < from + count && reweighted; i++) {
            weights[i] = points.weights().length == 0 ? 1.0 / weights.length : points.weights()[i];
        }
        for (int j = 0; j < places.length; j++) {
            if (copula.holds(j)) {
                copula.take(j, points.column(places[j]), weights, from, count);
            } else {
                marginals.get(j).draw(points.column(places[j]), weights, from, block[j], count);
            }
        }
        copula.mix(block, count);
    }

    /** Returns the whole replicate: the inputs' values, or else the uniforms that were inverted for them. */
    double[][] whole(boolean uniforms) {
        int size = points.design().size();
        double[][] columns = new double[places.length][size];
        double[][] block = new double[places.length][Math.min(size, Model.BLOCK)];
        for (int from = 0; from < size; from += Model.BLOCK) {
            int count = Math.min(Model.BLOCK, size - from);
            fill(from, count, block);
            for (int j = 0; j < places.length; j++) {
                boolean raw = uniforms && !copula.holds(j);
                System.arraycopy(
                        raw ? points.column(places[j]) : uniforms ? copula.uniforms(j) : block[j],
                        raw ? from : 0,
                        columns[j],
                        from,
                        count);
            }
        }
        return columns;
    }
}
