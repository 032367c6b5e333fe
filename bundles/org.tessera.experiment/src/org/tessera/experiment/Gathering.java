package org.tessera.experiment;

import java.util.List;
import java.util.Optional;
import org.tessera.core.result.MethodResult;
import org.tessera.core.run.Merger;
import org.tessera.core.run.Precision;

/** Joins the shares of one plan, which must come in the order of their replicates. */
final class Gathering {
    private final Merger merger;
    private final Optional<Contest.Outcome> contest;
    private double seconds;

    Gathering(Share first, Optional<Precision> precision) {
        merger = new Merger(first.part(), precision);
        contest = first.contest();
        seconds = first.part().seconds();
    }

    void add(Share share) {
        merger.add(share.part());
        seconds += share.part().seconds();
    }

    Merger merger() {
        return merger;
    }

    /** Returns the time of all the shares together. */
    double seconds() {
        return seconds;
    }

    List<MethodResult> results(double took) {
        List<MethodResult> results = merger.results(took);
        return contest.map(outcome -> outcome.named(results)).orElse(results);
    }
}
