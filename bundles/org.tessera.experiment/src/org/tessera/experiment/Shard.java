package org.tessera.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Numerals;
import org.tessera.core.result.MethodResult;
import org.tessera.core.run.Plan;
import org.tessera.core.run.RunException;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.problem.Problem;
import org.tessera.experiment.result.ExperimentResult;

/**
 * One of several equal shares of an experiment's replicates, for a job array.
 *
 * @param index from 1 to the count
 */
public record Shard(int index, int count) {
    /** The most shards that a run may have. */
    public static final int MOST = 1_000_000;

    public Shard {
        if (index < 1 || index > count || count > MOST) {
            throw new ArgumentException("a shard is I/N, with I from 1 to N and N at most " + Numerals.grouped(MOST));
        }
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }

    /** Rounded up, so that the first shard has the first replicate even if there are too few to go round. */
    int first(long replicates) {
        return (int) Math.ceilDiv(replicates * (index - 1), count);
    }

    int end(long replicates) {
        return (int) Math.ceilDiv(replicates * index, count);
    }

    /**
     * Runs this shard of every method, and saves it for {@link #merge}, whole or not at all.
     *
     * @param progress is told the share done
     * @throws RunException if the run fails
     * @throws ArgumentException before anything runs, if the experiment has a precision or does not fit in memory
     */
    public void run(Experiment experiment, int threads, DoubleConsumer progress, Path file) throws IOException {
        List<Plan> plans = experiment.plans();
        if (plans.stream().anyMatch(plan -> plan.precision().isPresent())) {
            throw new ArgumentException("a shard cannot know when the whole run has its precision; "
                    + "remove precision and give the replicates, or use --spark");
        }
        var label = new PartFile.Label(
                this,
                experiment.provenance(),
                plans.stream()
                        .map(plan -> plan.method() + " with " + plan.replicates() + " replicates of "
                                + plan.design().size())
                        .toList());
        var worker = new RangeWorker(experiment, threads);
        var shares = new ArrayList<Optional<Share>>();
        for (int number = 0; number < plans.size(); number++) {
            int done = number;
            int first = first(plans.get(number).replicates());
            int end = end(plans.get(number).replicates());
            shares.add(
                    first == end
                            ? Optional.empty()
                            : Optional.of(worker.run(
                                    number, first, end, share -> progress.accept((done + share) / plans.size()))));
        }
        PartFile.write(file, label, shares);
    }

    /**
     * Joins the files of all the shards of one run, in any order. The result is that of {@link Experiment#run} to the
     * bit, but for the seconds, which are those of all the shards together.
     *
     * @throws InvalidInputException naming each part that is missing, doubled, damaged or of another run
     */
    public static ExperimentResult merge(List<Path> files) throws InvalidInputException {
        var parts = new PartSet(files);
        var gatherings = new ArrayList<Gathering>();
        for (Path file : parts.inOrder()) {
            List<Optional<Share>> shares = PartFile.shares(file);
            try {
                for (int plan = 0; plan < shares.size(); plan++) {
                    if (plan == gatherings.size()) {
                        gatherings.add(new Gathering(shares.get(plan).orElseThrow(), Optional.empty()));
                    } else {
                        shares.get(plan).ifPresent(gatherings.get(plan)::add);
                    }
                }
            } catch (ArgumentException e) {
                throw new InvalidInputException(Problem.with(file.toString(), String.valueOf(e.getMessage())));
            }
        }
        List<MethodResult> results = gatherings.stream()
                .flatMap(gathering -> gathering.results(gathering.seconds()).stream())
                .toList();
        return parts.provenance().with(results, false);
    }
}
