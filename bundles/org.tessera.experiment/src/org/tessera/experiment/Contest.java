package org.tessera.experiment;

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
import org.tessera.experiment.wording.Figures;
import org.tessera.experiment.wording.Standing;

/**
 * The pilot of the method {@code auto}: a heat among all the unbiased methods, and a larger final. It goes by variance
 * for each evaluation, not by time, so that one seed always gives one choice.
 */
final class Contest {
    private static final String FAVOURITE = "sobol";

    /** Sobol's gain grows with the size, so another must beat it in the pilot by more than chance would. */
    private static final double HANDICAP = 2;

    private static final int FINALISTS = 3;
    private static final int SMALLEST = 16;

    /** The winner, with why it won and what that cost. */
    record Outcome(String method, String reason, long evaluations, double seconds) {
        /** Returns the winner's results as those of {@code auto}. */
        List<MethodResult> named(List<MethodResult> results) {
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
    interface Entrants {
        List<Plan> plans(Model model, List<Scenario> scenarios, int size);
    }

    /** Controls would need a pilot for each entrant. */
    private record Uncontrolled(Model model) implements Model {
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
    private final Entrants entrants;
    private final Runner runner;
    private final BooleanSupplier proceed;
    private final RandomStream seeds;
    private long evaluations;

    Contest(Model model, Entrants entrants, long seed, int threads, BooleanSupplier proceed) {
        this.model = new Uncontrolled(model);
        this.entrants = entrants;
        this.proceed = proceed;
        runner = new Runner(this.model, threads);
        seeds = RandomStream.of(seed).substream(AutoMethod.NAME);
    }

    /** Returns the winner for runs of a size. If it is cancelled, the winner means nothing. */
    Outcome hold(int size) {
        long start = System.nanoTime();
        boolean proposals =
                model.allInputs().stream().anyMatch(input -> input.proposal().isPresent());
        List<MethodResult> heat =
                round(size, 32, 8, plan -> proposals || !plan.design().drawsProposals());
        List<String> finalists = Standing.of(heat).stream()
                .limit(FINALISTS)
                .map(standing -> standing.result().method())
                .toList();
        List<Standing> last = finalists.isEmpty()
                ? List.of()
                : Standing.of(round(
                        size,
                        8,
                        12,
                        plan -> finalists.contains(plan.method())
                                || plan.method().equals(FAVOURITE)));
        double favourite = last.stream()
                .filter(standing -> standing.result().method().equals(FAVOURITE))
                .mapToDouble(Standing::gain)
                .sum();
        String winner = !last.isEmpty() && last.getFirst().gain() > HANDICAP * favourite
                ? last.getFirst().result().method()
                : FAVOURITE;
        String reason = "auto chose " + winner + ". In a pilot of " + Numerals.grouped(evaluations)
                + " evaluations among " + heat.size() + " unbiased methods, "
                + (last.isEmpty()
                        ? "no output varied enough to compare them"
                        : "the finalists gained "
                                + last.stream()
                                        .map(standing -> Figures.ratio(standing.gain()) + " ("
                                                + standing.result().method() + ")")
                                        .collect(Collectors.joining(", "))
                                + (last.getFirst().result().method().equals(winner)
                                        ? ""
                                        : "; it takes twice the gain of sobol to displace it"))
                + ".";
        return new Outcome(winner, reason, evaluations, (System.nanoTime() - start) / 1e9);
    }

    /** A partition may have far fewer cells than the size, and then does not serve. */
    private List<MethodResult> round(int fullSize, int fraction, int replicates, Predicate<Plan> admitted) {
        int size =
                Math.min(fullSize, Math.clamp(Integer.highestOneBit(fullSize / fraction), SMALLEST, 32_768 / fraction));
        var results = new ArrayList<MethodResult>();
        for (Plan plan : entrants.plans(model, List.of(), size)) {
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
