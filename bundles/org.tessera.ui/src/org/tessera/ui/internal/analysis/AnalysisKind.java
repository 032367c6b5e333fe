package org.tessera.ui.internal.analysis;

import org.tessera.core.result.Effects;
import org.tessera.experiment.result.ExperimentResult;

/**
 * A type of analysis, such as a run. Each has its own list and its own selection in the {@link ResultStore}.
 *
 * @param <R> the type of its result
 */
public final class AnalysisKind<R> {
    /** A run, a saved result, or a sample that a simulator has returned. */
    public static final AnalysisKind<ExperimentResult> RUN =
            new AnalysisKind<>(ExperimentResult.class, "run", "Running");

    public static final AnalysisKind<Effects> SENSITIVITY = new AnalysisKind<>(Effects.class, "analysis", "Analyzing");

    public static final AnalysisKind<FittedColumn> FIT = new AnalysisKind<>(FittedColumn.class, "fit", "Fitting");
    public static final AnalysisKind<ExportedSample> SAMPLE_EXPORT =
            new AnalysisKind<>(ExportedSample.class, "export", "Writing");

    private final Class<R> resultType;
    private final String noun;
    private final String verb;

    private AnalysisKind(Class<R> resultType, String noun, String verb) {
        this.resultType = resultType;
        this.noun = noun;
        this.verb = verb;
    }

    Class<R> resultType() {
        return resultType;
    }

    /** Returns its name in messages, as in "The run was stopped". */
    String noun() {
        return noun;
    }

    /** Returns the start of its job's name, as in "Running model.tessera". */
    String verb() {
        return verb;
    }
}
