package org.tessera.core.run;

import java.util.Optional;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Numerals;
import org.tessera.core.internal.analysis.SobolAnalysis;
import org.tessera.core.internal.run.MemoryEstimate;
import org.tessera.core.model.Model;
import org.tessera.core.result.Effects;

/** Finds what drives a model's outputs: Sobol's indices and rank correlations, from replicates of Sobol points. */
public final class Sensitivity {
    /** Each replicate's terms are kept. */
    private static final int MOST_TERMS = 5_000_000;

    /** An analysis holds about this many times a run's columns. */
    private static final int TIMES_A_RUN = 4;

    private final SobolAnalysis analysis;

    /**
     * Prepares an analysis. Each point costs two evaluations more than there are inputs.
     *
     * @throws ArgumentException if it does not fit in memory
     */
    public Sensitivity(Model model, int size, int replicates, long seed, double confidence) {
        analysis = new SobolAnalysis(model, size, replicates, seed, confidence);
        if ((double) replicates * model.allInputs().size() * model.outputs().size() > MOST_TERMS) {
            throw new ArgumentException("replicates times inputs times outputs must not pass "
                    + Numerals.grouped(MOST_TERMS) + " here; lower the replicates, and raise the size instead");
        }
        threadsFor(1);
    }

    private int threadsFor(int wanted) {
        return MemoryEstimate.threadsThatFit(
                analysis.scenarios(),
                analysis.plan(),
                wanted,
                TIMES_A_RUN,
                Runtime.getRuntime().maxMemory());
    }

    /** Returns the number of model evaluations. */
    public long evaluations() {
        return analysis.evaluations();
    }

    /**
     * Runs it, or returns nothing if the monitor cancels it. There is no partial result.
     *
     * @throws RunException if an output is undefined somewhere, or the model fails
     */
    public Optional<Effects> run(int threads, Monitor<Effects> monitor) {
        return analysis.run(threadsFor(threads), share -> monitor.proceed(share, Optional::empty));
    }
}
