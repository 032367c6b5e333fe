package org.tessera.experiment;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.run.Part;
import org.tessera.core.run.RunException;
import org.tessera.core.run.Runner;

/** Runs ranges of an experiment's replicates, and keeps what one finds that the next needs too. For one caller. */
final class RangeWorker {
    private final Experiment experiment;
    private final int threads;
    private final Runner runner;
    private final Map<Integer, Experiment.Settled> settled = new HashMap<>();

    /** Throws an {@link ArgumentException} if a plan does not fit in memory. */
    RangeWorker(Experiment experiment, int threads) {
        this.experiment = experiment;
        this.threads = threads;
        runner = new Runner(experiment.model(), experiment.scenarios(), threads);
        experiment.plans().forEach(runner::threadsFor);
    }

    /** Tells {@code progress} the share done. */
    Share run(int plan, int first, int end, DoubleConsumer progress) {
        Experiment.Settled chosen = settled.computeIfAbsent(
                plan, number -> experiment.settle(experiment.plans().get(number), threads, () -> true));
        Optional<Part> part = runner.part(chosen.plan(), first, end, share -> {
            progress.accept(share);
            return true;
        });
        return new Share(part.orElseThrow(() -> new RunException("the run was interrupted", null)), chosen.contest());
    }
}
