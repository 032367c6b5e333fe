package org.tessera.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.run.RunException;
import org.tessera.experiment.internal.distributed.JobArray;
import org.tessera.experiment.internal.distributed.ShardId;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.result.ExperimentResult;

/**
 * One of several equal shares of an experiment's replicates, for a job array.
 *
 * @param index from 1 to the count
 */
public record Shard(int index, int count) {
    /** The most shards that a run may have. */
    public static final int MOST = ShardId.MOST;

    public Shard {
        // That constructor refuses what is out of range.
        new ShardId(index, count);
    }

    @Override
    public String toString() {
        return new ShardId(index, count).toString();
    }

    /**
     * Runs this shard of every method, and saves it for {@link #merge}, whole or not at all.
     *
     * @param progress is told the share done
     * @throws RunException if the run fails
     * @throws ArgumentException before anything runs, if the experiment has a precision or does not fit in memory
     */
    public void run(Experiment experiment, int threads, DoubleConsumer progress, Path file) throws IOException {
        JobArray.run(new ShardId(index, count), experiment.compiled(), threads, progress, file);
    }

    /**
     * Joins the files of all the shards of one run, in any order. The result is that of {@link Experiment#run} to the
     * bit, but for the seconds, which are those of all the shards together.
     *
     * @throws InvalidInputException naming each part that is missing, doubled, damaged or of another run
     */
    public static ExperimentResult merge(List<Path> files) throws InvalidInputException {
        return JobArray.merge(files);
    }
}
