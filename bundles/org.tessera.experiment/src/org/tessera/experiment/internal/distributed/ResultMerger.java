package org.tessera.experiment.internal.distributed;

import java.util.List;
import java.util.Optional;
import org.tessera.core.result.MethodResult;
import org.tessera.core.run.Merger;
import org.tessera.core.run.Precision;

/** Joins the workers' results for one plan, which must come in the order of their replicates. */
final class ResultMerger {
    private final Merger merger;
    private final Optional<WorkerResult.Format1Choice> choice;
    private double seconds;

    ResultMerger(WorkerResult first, Optional<Precision> precision) {
        merger = new Merger(first.part(), precision);
        choice = first.choice();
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
        return results.stream()
                .map(result -> choice.map(chosen -> chosen.relabel(result, results.size()))
                        .orElse(result))
                .toList();
    }
}
