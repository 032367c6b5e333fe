package org.tessera.core.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Numerals;
import org.tessera.core.internal.Lazy;
import org.tessera.core.internal.estimate.HiddenVariance;
import org.tessera.core.internal.estimate.Ratio;
import org.tessera.core.internal.probe.Findings;
import org.tessera.core.model.Input;
import org.tessera.core.model.Model;
import org.tessera.core.result.Effect;
import org.tessera.core.result.Effects;
import org.tessera.core.sampling.Methods;

/** Finds what drives a model's outputs: Sobol's indices and rank correlations, from replicates of Sobol points. */
public final class Sensitivity {
    /** Each replicate's terms are kept. */
    private static final int MOST_TERMS = 5_000_000;

    private final Study study;
    private final Plan plan;
    private final List<Input> inputs;

    /**
     * Prepares an analysis. Each point costs two evaluations more than
     * there are inputs.
     *
     * @throws ArgumentException if it does not fit in memory
     */
    public Sensitivity(Model model, int size, int replicates, long seed, double confidence) {
        study = new Study(model, List.of());
        plan = new Plan(
                "sobol",
                Methods.SOBOL.design(Arguments.NONE, PickFreeze.doubled(model), size),
                replicates,
                seed,
                List.of(),
                confidence);
        inputs = model.allInputs();
        if ((double) replicates * inputs.size() * model.outputs().size() > MOST_TERMS) {
            throw new ArgumentException("replicates times inputs times outputs must not pass "
                    + Numerals.grouped(MOST_TERMS) + " here; lower the replicates, and raise the size instead");
        }
        threadsFor(1);
    }

    /** It holds about four times a run's columns. */
    private int threadsFor(int wanted) {
        return Footprint.threadsThatFit(
                study,
                plan,
                Math.min(wanted, plan.replicates()),
                4,
                Runtime.getRuntime().maxMemory());
    }

    private boolean correlated() {
        return !study.base().correlation().dimensions().isEmpty();
    }

    /** Returns the number of model evaluations. */
    public long evaluations() {
        return plan.evaluations() * (inputs.size() + (correlated() ? 3 : 2));
    }

    /**
     * Runs it, or returns nothing if the monitor cancels it. There is no partial result.
     *
     * @throws RunException if an output is undefined somewhere, or the model fails
     */
    public Optional<Effects> run(int threads, Monitor<Effects> monitor) {
        long start = System.nanoTime();
        var replicates = Stream.generate(CompletableFuture<List<PickFreeze.Terms>>::new)
                .limit(plan.replicates())
                .toList();
        var next = new AtomicInteger();
        var done = new LongAdder();
        var terms = new ArrayList<List<PickFreeze.Terms>>();
        try (var crew = new Crew(threadsFor(threads), () -> work(replicates, next, done))) {
            while (terms.size() < replicates.size()) {
                if (!monitor.proceed((double) done.sum() / evaluations(), Optional::empty)) {
                    return Optional.empty();
                }
                try {
                    terms.add(replicates.get(terms.size()).get(Crew.REPORT_MILLIS, TimeUnit.MILLISECONDS));
                } catch (TimeoutException e) {
                    continue;
                }
            }
        } catch (ExecutionException e) {
            throw Crew.explain("sensitivity", Objects.requireNonNull(e.getCause()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
        return Optional.of(effects(terms, start));
    }

    private void work(List<CompletableFuture<List<PickFreeze.Terms>>> replicates, AtomicInteger next, LongAdder done) {
        Runnable checkRunning = () -> {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
        };
        var worker = new Lazy<>(() -> new PickFreeze(study, plan.design(), checkRunning));
        for (int r = next.getAndIncrement(); r < replicates.size(); r = next.getAndIncrement()) {
            try {
                replicates
                        .get(r)
                        .complete(worker.get()
                                .terms(
                                        plan.stream(r),
                                        findings(checkRunning).unmeasured() == Findings.Unmeasured.BY_GAPS,
                                        count -> {
                                            done.add(count);
                                            checkRunning.run();
                                        }));
            } catch (RuntimeException | Error e) {
                replicates.get(r).completeExceptionally(e);
                return;
            }
        }
    }

    private Findings findings(Runnable checkRunning) {
        return study.probes().of(plan.design(), checkRunning).getFirst();
    }

    private Effects effects(List<List<PickFreeze.Terms>> replicates, long start) {
        var warnings = new ArrayList<>(study.base().warnings());
        if (correlated()) {
            warnings.add("Some inputs are correlated, "
                    + "which makes Sobol indices misleading: these are for the inputs as if they were independent. "
                    + "The rank correlations do count the correlation, "
                    + "so an input may show one that it only borrows.");
        }
        if (plan.replicates() == 1) {
            warnings.add("One replicate gives no interval. Use 2 at least; 32 is a good number.");
        }
        var outputs = new LinkedHashMap<String, List<Effect>>();
        for (String name : study.base().outputs()) {
            int k = outputs.size();
            List<PickFreeze.Terms> own =
                    replicates.stream().map(terms -> terms.get(k)).toList();
            if (own.stream().allMatch(terms -> terms.variance() == 0)) {
                warnings.add("The output " + name + " never varied, so there is nothing to explain.");
            } else if (!own.stream().allMatch(terms -> Double.isFinite(terms.variance()))) {
                warnings.add("The output " + name + " is too large for its variance to be computed; use larger units.");
            }
            HiddenVariance hidden = plan.replicates() == 1
                    ? new HiddenVariance(0, Optional.empty())
                    : HiddenVariance.of(
                            name,
                            findings(() -> {}),
                            k,
                            own.stream().map(PickFreeze.Terms::spread).toList(),
                            own.stream()
                                    .mapToDouble(PickFreeze.Terms::gap)
                                    .max()
                                    .orElseThrow(),
                            plan.design().size(),
                            plan.confidence());
            hidden.warning().filter(warning -> !warnings.contains(warning)).ifPresent(warnings::add);
            outputs.put(
                    name,
                    IntStream.range(0, inputs.size())
                            .mapToObj(g -> effect(g, own, hidden.share()))
                            .toList());
        }
        return new Effects(
                plan.design().size(),
                plan.replicates(),
                evaluations(),
                (System.nanoTime() - start) / 1e9,
                warnings,
                outputs);
    }

    private Effect effect(int input, List<PickFreeze.Terms> replicates, double hidden) {
        var first = new Ratio();
        var total = new Ratio();
        var rank = new Ratio();
        for (PickFreeze.Terms terms : replicates) {
            first.add(terms.first()[input], terms.variance());
            total.add(terms.total()[input], terms.variance());
            if (!Double.isNaN(terms.rank()[input])) {
                rank.add(terms.rank()[input], 1);
            }
        }
        return new Effect(
                inputs.get(input).name(),
                first.estimate(plan.confidence(), hidden, 0, 1),
                total.estimate(plan.confidence(), hidden, 0, 1),
                rank.estimate(plan.confidence(), 0, -1, 1));
    }
}
