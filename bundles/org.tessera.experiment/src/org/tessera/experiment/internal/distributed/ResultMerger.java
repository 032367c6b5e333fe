package org.tessera.experiment.internal.distributed;

import java.util.List;
import java.util.Optional;
import org.tessera.core.result.MethodResult;
import org.tessera.core.run.Merger;
import org.tessera.core.run.Precision;
import org.tessera.experiment.internal.run.MethodSelector;

/** Joins the workers' results for one plan, which must come in the order of their replicates. */
final class ResultMerger {
    private final Merger merger;
    private final Optional<MethodSelector.Selection> selection;
    private double seconds;

    ResultMerger(WorkerResult first, Optional<Precision> precision) {
        merger = new Merger(first.part(), precision);
        selection = first.selection();
        seconds = first.part().seconds();
    }

    void add(WorkerResult result) {
        merger.add(result.part());
        seconds += result.part().seconds();
    }

    Merger merger() {
        return merger;
    }

    /** Returns the time of all the workers together. */
    double seconds() {
        return seconds;
    }

    List<MethodResult> results(double took) {
        List<MethodResult> results = merger.results(took);
        return selection.map(chosen -> chosen.relabel(results)).orElse(results);
    }
}
