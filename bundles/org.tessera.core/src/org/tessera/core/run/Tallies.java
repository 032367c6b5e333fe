package org.tessera.core.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.tessera.core.internal.Lazy;
import org.tessera.core.internal.estimate.Estimator;
import org.tessera.core.internal.estimate.Summary;
import org.tessera.core.internal.estimate.Tally;
import org.tessera.core.internal.order.Windows;
import org.tessera.core.result.MethodResult;
import org.tessera.core.result.OutputResult;

/** The account of a whole run: the tallies of a model and its scenarios under one plan. Not thread-safe. */
final class Tallies implements Account {
    private final Supplier<Heading> heading;
    private final Supplier<List<Tally>> tallies;
    private final Optional<Precision> precision;
    private final int keep;
    private int goal;
    private int replicates;

    /** What the inputs' rare values called for when the estimates were last made. */
    private double evaluationsWanted;

    /** Asks for the heading only when a summary comes, since the pilots that it needs must be open to cancelling. */
    Tallies(Supplier<Heading> heading, int goal, int keep, Optional<Precision> precision) {
        this.heading = heading;
        this.goal = goal;
        this.keep = keep;
        this.precision = precision;
        tallies = new Lazy<>(() -> heading.get().variants().stream()
                .map(variant ->
                        new Tally(heading.get().outputs(), variant.kinds(), variant.layout(), variant.findings()))
                .toList());
    }

    @Override
    public int next() {
        return replicates;
    }

    @Override
    public int goal() {
        return goal;
    }

    @Override
    public int firstCut() {
        return keep;
    }

    @Override
    public void add(List<Summary> summaries) {
        for (int v = 0; v < summaries.size(); v++) {
            tallies.get().get(v).add(summaries.get(v));
        }
        replicates = summaries.getFirst().end();
        if (replicates == goal && precision.isPresent()) {
            List<MethodResult> results = estimates(() -> 0);
            goal = precision.get().goal(results, evaluationsWanted);
        }
    }

    @Override
    public List<List<Windows>> windows() {
        return tallies.get().stream().map(Tally::windows).toList();
    }

    /** Tells whether a run has had its fewest replicates, and has spent its time on a precision. */
    boolean outOfTime(double seconds) {
        return replicates > 0
                && replicates < goal
                && replicates >= heading.get().replicates()
                && precision.filter(wanted -> seconds > wanted.seconds()).isPresent();
    }

    /**
     * Estimates from the replicates so far, if there are any, and says so if an ended run lacks its precision.
     *
     * @param clock the run's seconds, which include the estimating
     */
    Optional<List<MethodResult>> results(DoubleSupplier clock) {
        if (replicates == 0) {
            return Optional.empty();
        }
        List<MethodResult> results = estimates(clock);
        return Optional.of(precision
                .filter(any -> replicates == goal || outOfTime(clock.getAsDouble()))
                .map(wanted -> wanted.judged(results, replicates < goal))
                .orElse(results));
    }

    private List<MethodResult> estimates(DoubleSupplier clock) {
        Heading run = heading.get();
        var results = new ArrayList<DoubleFunction<MethodResult>>();
        List<Estimator> base = List.of();
        evaluationsWanted = 0;
        for (Heading.Variant variant : run.variants()) {
            var warnings = new LinkedHashSet<>(variant.warnings());
            if (replicates == 1 && run.confidence().isPresent()) {
                warnings.add("One replicate gives no interval. Use 2 at least; 32 is a good number.");
            }
            List<Estimator> own = tallies.get().get(results.size()).estimators(run.confidence());
            var outputs = new ArrayList<OutputResult>();
            for (int k = 0; k < own.size(); k++) {
                Optional<Estimator> other = base.isEmpty() ? Optional.empty() : Optional.of(base.get(k));
                outputs.add(own.get(k).result(other, variant.controls().get(k), warnings));
                evaluationsWanted = Math.max(evaluationsWanted, own.get(k).evaluationsWanted());
            }
            base = base.isEmpty() ? own : base;
            results.add(seconds -> new MethodResult(
                    run.method(),
                    Optional.empty(),
                    variant.name(),
                    variant.layout().size(),
                    replicates,
                    variant.pilot(),
                    seconds,
                    run.confidence().isEmpty(),
                    List.copyOf(warnings),
                    outputs));
        }
        double each = clock.getAsDouble() / results.size();
        return results.stream().map(result -> result.apply(each)).toList();
    }
}
