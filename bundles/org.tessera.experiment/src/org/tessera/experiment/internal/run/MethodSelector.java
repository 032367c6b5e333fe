package org.tessera.experiment.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tessera.core.call.Numerals;
import org.tessera.core.model.Correlation;
import org.tessera.core.model.Input;
import org.tessera.core.model.Kernel;
import org.tessera.core.model.Model;
import org.tessera.core.model.OnDemand;
import org.tessera.core.model.Scenario;
import org.tessera.core.random.RandomStream;
import org.tessera.core.result.MethodResult;
import org.tessera.core.run.Plan;
import org.tessera.core.run.Runner;
import org.tessera.experiment.internal.core.AutoMethod;
import org.tessera.presentation.internal.wording.EfficiencyRank;
import org.tessera.presentation.internal.wording.NumberFormats;

/**
 * Chooses the method for {@code auto}. It tries every unbiased method on a small pilot, and the best few on a larger
 * one. It goes by variance for each evaluation, not by time, so that one seed always gives one choice.
 */
public final class MethodSelector {
    private static final String DEFAULT_METHOD = "sobol";

    /** Sobol's gain grows with the size, so another method needs this many times its gain in the pilot. */
    private static final double REQUIRED_LEAD = 2;

    private static final int FINALISTS = 3;
    private static final int SMALLEST_SIZE = 16;

    /** The chosen method, the reason for it, and what the pilots cost. */
    public record Selection(String method, String reason, long evaluations, double seconds) {
        /** Returns the chosen method's results as those of {@code auto}. */
        public List<MethodResult> relabel(List<MethodResult> results) {
            return results.stream()
                    .map(result -> result.chosenBy(
                            AutoMethod.NAME,
                            reason,
                            result.scenario().isEmpty() ? evaluations : 0,
                            seconds / results.size()))
                    .toList();
        }
    }

    /** Makes a plan for each method that can serve a model at a size. */
    public interface Candidates {
        List<Plan> plans(Model model, List<Scenario> scenarios, int size);
    }

    /** The model without its control variates, which would need a pilot of their own for each method. */
    private record WithoutControls(Model model) implements Model {
        @Override
        public List<Input> inputs() {
            return model.inputs();
        }

        @Override
        public List<String> outputs() {
            return model.outputs();
        }

        @Override
        public Kind kind(int output) {
            return model.kind(output);
        }

        @Override
        public Correlation correlation() {
            return model.correlation();
        }

        @Override
        public Optional<OnDemand> onDemand() {
            return model.onDemand();
        }

        @Override
        public int workingColumns() {
            return model.workingColumns();
        }

        @Override
        public Kernel kernel() {
            return model.kernel();
        }
    }

    private final Model model;
    private final Candidates candidates;
    private final Runner runner;
    private final BooleanSupplier proceed;
    private final RandomStream seeds;
    private long evaluations;

    MethodSelector(Model model, Candidates candidates, long seed, int threads, BooleanSupplier proceed) {
        this.model = new WithoutControls(model);
        this.candidates = candidates;
        this.proceed = proceed;
        runner = new Runner(this.model, threads);
        seeds = RandomStream.of(seed).substream(AutoMethod.NAME);
    }

    /** Chooses for runs of a size. If it is cancelled, the choice means nothing. */
    Selection select(int size) {
        long start = System.nanoTime();
        boolean proposals =
                model.allInputs().stream().anyMatch(input -> input.proposal().isPresent());
        List<MethodResult> screened =
                pilot(size, 32, 8, plan -> proposals || !plan.design().drawsProposals());
        List<String> finalists = EfficiencyRank.of(screened).stream()
                .limit(FINALISTS)
                .map(rank -> rank.result().method())
                .toList();
        List<EfficiencyRank> ranks = finalists.isEmpty()
                ? List.of()
                : EfficiencyRank.of(pilot(
                        size,
                        8,
                        12,
                        plan -> finalists.contains(plan.method())
                                || plan.method().equals(DEFAULT_METHOD)));
        double defaultGain = ranks.stream()
                .filter(rank -> rank.result().method().equals(DEFAULT_METHOD))
                .mapToDouble(EfficiencyRank::gain)
                .sum();
        String chosen = !ranks.isEmpty() && ranks.getFirst().gain() > REQUIRED_LEAD * defaultGain
                ? ranks.getFirst().result().method()
                : DEFAULT_METHOD;
        String reason = "auto chose " + chosen + ". In a pilot of " + Numerals.grouped(evaluations)
                + " evaluations among " + screened.size() + " unbiased methods, "
                + (ranks.isEmpty()
                        ? "no output varied enough to compare them"
                        : "the finalists gained "
                                + ranks.stream()
                                        .map(rank -> NumberFormats.ratio(rank.gain()) + " ("
                                                + rank.result().method() + ")")
                                        .collect(Collectors.joining(", "))
                                + (ranks.getFirst().result().method().equals(chosen)
                                        ? ""
                                        : "; it takes twice the gain of sobol to displace it"))
                + ".";
        return new Selection(chosen, reason, evaluations, (System.nanoTime() - start) / 1e9);
    }

    /**
     * Runs a pilot of each admitted method. It skips a partition that has at most half the points that are asked for.
     */
    private List<MethodResult> pilot(int fullSize, int fraction, int replicates, Predicate<Plan> admitted) {
        int size = Math.min(
                fullSize, Math.clamp(Integer.highestOneBit(fullSize / fraction), SMALLEST_SIZE, 32_768 / fraction));
        var results = new ArrayList<MethodResult>();
        for (Plan plan : candidates.plans(model, List.of(), size)) {
            if (plan.design().bias().isEmpty()
                    && 2 * plan.design().size() > size
                    && admitted.test(plan)
                    && proceed.getAsBoolean()) {
                var trial = new Plan(plan.method(), plan.design(), replicates, seeds.nextLong(), List.of(), 0.95);
                results.addAll(runner.run(trial, (share, partial) -> proceed.getAsBoolean()));
                evaluations += trial.evaluations();
            }
        }
        return results;
    }
}
