package org.tessera.experiment;

import java.util.List;
import java.util.function.UnaryOperator;
import org.tessera.core.run.RunException;
import org.tessera.experiment.internal.distributed.ClusterProtocol;
import org.tessera.experiment.result.ExperimentResult;

/**
 * Workers elsewhere, each of which has read the same experiment and passes its tasks to {@link #worker}. A task is a
 * range of replicates, and its answer one summary. Both are opaque bytes, good within one release.
 */
public interface Cluster {
    /** Returns the number of tasks that can run at once. */
    int width();

    /** Returns the answer to each task, in their order. */
    List<byte[]> answer(List<byte[]> tasks);

    /** Returns what answers an experiment's tasks, for one caller at a time. A failure is an answer too. */
    static UnaryOperator<byte[]> worker(Experiment experiment, int threads) {
        return ClusterProtocol.worker(experiment.compiled(), threads);
    }

    /**
     * Runs an experiment on these workers. But for the seconds, the result is that of {@link Experiment#run}.
     *
     * @throws RunException if the run fails
     */
    default ExperimentResult run(Experiment experiment) {
        return new ClusterProtocol(this::width, this::answer).run(experiment.compiled());
    }
}
