package org.tessera.experiment.internal.distributed;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.run.Part;
import org.tessera.core.run.Plan;
import org.tessera.core.run.RunException;
import org.tessera.experiment.internal.run.CompiledExperiment;
import org.tessera.experiment.internal.run.ExperimentRunner;

/** Runs ranges of an experiment's replicates. A method's ranges in a row share its pilots. Not thread-safe. */
final class RangeWorker {
    private final List<Plan> plans;
    private final ExperimentRunner local;

    /** Throws an {@link ArgumentException} if a plan does not fit in memory. */
    RangeWorker(CompiledExperiment experiment, int threads) {
        plans = experiment.plans();
        local = new ExperimentRunner(experiment, threads);
    }

    /** Runs a plan's replicates from {@code first} to before {@code end}, and tells {@code progress} the share done. */
    WorkerResult run(int plan, int first, int end, DoubleConsumer progress) {
        Optional<Part> part = local.runner().part(plans.get(plan), first, end, share -> {
            progress.accept(share);
            return true;
        });
        return new WorkerResult(
                part.orElseThrow(() -> new RunException("the run was interrupted", null)), Optional.empty());
    }
}
