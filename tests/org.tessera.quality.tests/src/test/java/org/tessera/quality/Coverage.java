package org.tessera.quality;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.MethodResult;
import org.tessera.core.result.OutputResult;
import org.tessera.core.run.Monitor;
import org.tessera.core.run.Plan;
import org.tessera.core.run.Runner;
import org.tessera.experiment.Experiment;
import org.tessera.experiment.ExperimentReader;
import org.tessera.experiment.Overrides;
import org.tessera.experiment.catalog.Catalog;
import org.tessera.experiment.problem.InvalidInputException;

/**
 * How often one method's 95% intervals held the truth on one problem.
 *
 * @param held for each of the {@link #STATISTICS}, the runs whose interval held it
 * @param warned the further runs that warned of that statistic
 */
record Coverage(int runs, int[] held, int[] warned) {
    static final List<String> STATISTICS = List.of("mean", "sd", "median", "95%", "1% event");

    /** The seeds below served to design the intervals, so they could flatter them. */
    private static final int FIRST_SEED = 1001;

    private static final double LEAST = 0.94;
    private static final ExperimentReader READER = new ExperimentReader(Catalog.installed());

    /** Runs some seeds, unless the method is of no use on the problem. */
    static Optional<Coverage> measure(KnownProblem problem, String method, String settings, int seeds) {
        return read(problem, method, settings).map(experiment -> {
            var runner = new Runner(experiment.model(), 1);
            double[] truths = problem.truths();
            var coverage = new Coverage(seeds, new int[truths.length], new int[truths.length]);
            for (int seed = FIRST_SEED; seed < FIRST_SEED + seeds; seed++) {
                coverage.count(run(runner, experiment.plans().getFirst(), seed), truths);
            }
            return coverage;
        });
    }

    /** Returns nothing for a method that cannot serve the model, has one cell, or lacks a proposal. */
    static Optional<Experiment> read(KnownProblem problem, String method, String settings) {
        try {
            return Optional.of(READER.read(Path.of("problem"), problem.text(method, settings), Overrides.NONE))
                    .filter(experiment -> experiment.plans().getFirst().design().size() > 1)
                    .filter(any ->
                            !method.equals("importance") || problem.tables().contains("proposal"));
        } catch (InvalidInputException e) {
            if (e.getMessage().contains("on demand") || problem.name().equals("queue") && method.startsWith("strat")) {
                return Optional.empty();
            }
            throw new AssertionError(e);
        }
    }

    static MethodResult run(Runner runner, Plan plan, long seed) {
        var seeded = new Plan(
                plan.method(),
                plan.design(),
                plan.pilot(),
                plan.replicates(),
                seed,
                plan.quantiles(),
                plan.confidence(),
                plan.precision());
        return runner.run(seeded, Monitor.none()).getFirst();
    }

    private void count(MethodResult result, double[] truths) {
        OutputResult y = result.outputs().getFirst();
        List<Estimate> estimates = List.of(
                y.mean(),
                y.sd(),
                y.quantiles().getFirst().value(),
                y.quantiles().getLast().value(),
                result.outputs().getLast().mean());
        for (int s = 0; s < truths.length; s++) {
            Estimate estimate = estimates.get(s);
            if (estimate.low() <= truths[s] && truths[s] <= estimate.high()) {
                held[s]++;
            } else if (!estimate.hasInterval() && !result.warnings().isEmpty()
                    || s < 2 && result.warnings().stream().anyMatch(warning -> warning.contains("heavy tail"))) {
                warned[s]++;
            }
        }
    }

    double share(int statistic) {
        return (double) held[statistic] / runs;
    }

    /** Tells whether the intervals alone reach 94%, within two standard errors of the study. */
    boolean reaches(int statistic) {
        return enough(held[statistic]);
    }

    boolean reachesWithWarnings(int statistic) {
        return enough(held[statistic] + warned[statistic]);
    }

    private boolean enough(int count) {
        return (double) count / runs >= LEAST - 2 * Math.sqrt(LEAST * (1 - LEAST) / runs);
    }
}
