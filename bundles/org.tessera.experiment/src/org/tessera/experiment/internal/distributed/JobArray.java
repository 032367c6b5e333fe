package org.tessera.experiment.internal.distributed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.result.MethodResult;
import org.tessera.core.run.Plan;
import org.tessera.experiment.internal.run.CompiledExperiment;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.problem.Problem;
import org.tessera.experiment.result.ExperimentResult;

/** Runs an experiment as shards that each save a file, and joins those files. */
public final class JobArray {
    private JobArray() {}

    /** Runs one shard of every method, and saves it. */
    public static void run(
            ShardId shard, CompiledExperiment experiment, int threads, DoubleConsumer progress, Path file)
            throws IOException {
        List<Plan> plans = experiment.plans();
        if (plans.stream().anyMatch(plan -> plan.precision().isPresent())) {
            throw new ArgumentException("a shard cannot know when the whole run has its precision; "
                    + "remove precision and give the replicates, or use --spark");
        }
        var label = new PartFile.Label(
                shard,
                experiment.provenance(),
                plans.stream()
                        .map(plan -> plan.method() + " with " + plan.replicates() + " replicates of "
                                + plan.design().size())
                        .toList());
        var worker = new RangeWorker(experiment, threads);
        var parts = new ArrayList<Optional<WorkerResult>>();
        for (int number = 0; number < plans.size(); number++) {
            int done = number;
            int first = shard.first(plans.get(number).replicates());
            int end = shard.end(plans.get(number).replicates());
            parts.add(
                    first == end
                            ? Optional.empty()
                            : Optional.of(worker.run(
                                    number, first, end, share -> progress.accept((done + share) / plans.size()))));
        }
        PartFile.write(file, label, parts);
    }

    /** Joins the files of all the shards of one run, in any order. */
    public static ExperimentResult merge(List<Path> files) throws InvalidInputException {
        var set = new PartSet(files);
        var mergers = new ArrayList<ResultMerger>();
        for (Path file : set.inOrder()) {
            List<Optional<WorkerResult>> parts = PartFile.results(file);
            try {
                for (int plan = 0; plan < parts.size(); plan++) {
                    if (plan == mergers.size()) {
                        mergers.add(new ResultMerger(parts.get(plan).orElseThrow(), Optional.empty()));
                    } else {
                        parts.get(plan).ifPresent(mergers.get(plan)::add);
                    }
                }
            } catch (ArgumentException e) {
                throw new InvalidInputException(Problem.with(file.toString(), String.valueOf(e.getMessage())));
            }
        }
        List<MethodResult> results = mergers.stream()
                .flatMap(merger -> merger.results(merger.seconds()).stream())
                .toList();
        return set.provenance().with(results, false);
    }
}
