package org.tessera.charts.internal.views;

import java.util.List;
import java.util.Optional;
import org.tessera.experiment.result.ExperimentResult;
import org.tessera.presentation.internal.table.SelectedOutput;
import org.tessera.ui.internal.analysis.Analysis;
import org.tessera.ui.internal.analysis.AnalysisKind;
import org.tessera.ui.internal.analysis.ResultStore;

/** The run and the output that are selected in a store, as the views present them. */
record RunSelection(ResultStore store) {
    Optional<Analysis<ExperimentResult>> run() {
        return store.selected(AnalysisKind.RUN);
    }

    /** Returns the result and its output, once the run has a result. */
    Optional<ExperimentResult> result() {
        return run().flatMap(Analysis::result);
    }

    Optional<SelectedOutput> shown() {
        return result().map(
                        result -> new SelectedOutput(result.results(), result.confidence(), store.outputIndex(result)));
    }

    /** Returns what to say when there is no result to show. */
    String emptyMessage() {
        return run().map(run -> switch (run.state()) {
                    case RUNNING -> "Running. The first estimates appear in a moment.";
                    case CANCELLED -> run.message() + " Press Run to start again.";
                    case FAILED, ENDED -> "The run has no result. The Results view says why.";
                })
                .orElse("Nothing has been run yet. Open an experiment and press Run (F9).");
    }

    /** Returns why the result is stale, or an empty text if it is current or there is none. */
    String staleness() {
        return run().map(RunSelection::staleness).orElse("");
    }

    /** Returns why an analysis's result is stale, or an empty text if it is current or there is none. */
    static String staleness(Analysis<?> analysis) {
        List<String> changes = analysis.changes();
        return analysis.result().isEmpty() || changes.isEmpty()
                ? ""
                : changes.getFirst() + (changes.size() == 1 ? "" : " Other changes: " + (changes.size() - 1) + ".");
    }

    /** Returns a run's line in the list of runs. */
    static String label(Analysis<ExperimentResult> run) {
        return run.number() + ". " + run.title()
                + switch (run.state()) {
                    case RUNNING -> " (running)";
                    case CANCELLED -> " (cancelled)";
                    case FAILED -> " (failed)";
                    case ENDED -> run.result().filter(ExperimentResult::partial).isPresent() ? " (partial)" : "";
                };
    }
}
