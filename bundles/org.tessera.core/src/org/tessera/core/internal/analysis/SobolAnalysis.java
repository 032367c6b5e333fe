package org.tessera.core.internal.analysis;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.tessera.core.call.Arguments;
import org.tessera.core.internal.evaluate.ScenarioSet;
import org.tessera.core.internal.probe.Findings;
import org.tessera.core.internal.schedule.OrderedExecutor;
import org.tessera.core.internal.statistic.HiddenVariance;
import org.tessera.core.internal.statistic.RatioOfMeans;
import org.tessera.core.internal.warning.RunWarnings;
import org.tessera.core.internal.warning.SensitivityWarnings;
import org.tessera.core.model.Input;
import org.tessera.core.model.Model;
import org.tessera.core.result.Effect;
import org.tessera.core.result.Effects;
import org.tessera.core.result.Warning;
import org.tessera.core.result.WarningList;
import org.tessera.core.run.Plan;
import org.tessera.core.sampling.Design;
import org.tessera.core.sampling.Methods;

/** Sobol's indices and rank correlations of a model's outputs, from replicates of {@link PickFreeze}. */
public final class SobolAnalysis {
    private final ScenarioSet scenarios;
    private final Probes probes;
    private final Plan plan;
    private final List<Input> inputs;

    public SobolAnalysis(Model model, int size, int replicates, long seed, double confidence) {
        scenarios = new ScenarioSet(model, List.of());
        probes = new Probes(scenarios);
        Design design = Methods.SOBOL.design(Arguments.NONE, PickFreeze.doubled(model), size);
        plan = new Plan("sobol", design, replicates, seed, List.of(), confidence);
        inputs = model.allInputs();
    }

    public ScenarioSet scenarios() {
        return scenarios;
    }

    public Plan plan() {
        return plan;
    }

    private boolean correlated() {
        return !scenarios.base().correlation().dimensions().isEmpty();
    }

    public long evaluations() {
        return plan.evaluations() * (inputs.size() + (correlated() ? 3 : 2));
    }

    /** Runs it, unless {@code proceed}, which is told the share done, cancels it. */
    public Optional<Effects> run(int threads, DoublePredicate proceed) {
        long start = System.nanoTime();
        var done = new LongAdder();
        var executor =
                new OrderedExecutor("sensitivity", threads, () -> proceed.test((double) done.sum() / evaluations()));
        if (!proceed.test(0) || !scenarios.buildTables(false, executor)) {
            return Optional.empty();
        }
        return executor.<Findings>call(
                        cancellation -> probes.of(plan.design(), cancellation).getFirst())
                .flatMap(findings -> executor.<List<PickFreeze.Terms>>map(plan.replicates(), cancellation -> {
                            var worker = new PickFreeze(scenarios, plan.design(), cancellation, done::add);
                            return r ->
                                    worker.terms(plan.stream(r), findings.unmeasured() == Findings.Unmeasured.BY_GAPS);
                        })
                        .map(replicates -> effects(replicates, findings, start)));
    }

    private Effects effects(List<List<PickFreeze.Terms>> replicates, Findings findings, long start) {
        var warnings = new LinkedHashSet<Warning>();
        scenarios.base().warnings().forEach(text -> warnings.add(RunWarnings.ofModel(text)));
        if (correlated()) {
            warnings.add(SensitivityWarnings.correlatedInputs());
        }
        if (plan.replicates() == 1) {
            warnings.add(RunWarnings.oneReplicate());
        }
        var outputs = new LinkedHashMap<String, List<Effect>>();
        for (String name : scenarios.base().outputs()) {
            int k = outputs.size();
            List<PickFreeze.Terms> own =
                    replicates.stream().map(terms -> terms.get(k)).toList();
            if (own.stream().allMatch(terms -> terms.variance() == 0)) {
                warnings.add(SensitivityWarnings.neverVaried(name));
            } else if (!own.stream().allMatch(terms -> Double.isFinite(terms.variance()))) {
                warnings.add(SensitivityWarnings.varianceOverflows(name));
            }
            HiddenVariance hidden = hiddenVariance(k, own, findings);
            hidden.warning().ifPresent(warnings::add);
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
                new WarningList(warnings),
                outputs);
    }

    private HiddenVariance hiddenVariance(int output, List<PickFreeze.Terms> replicates, Findings findings) {
        return replicates.size() == 1
                ? new HiddenVariance(0, Optional.empty())
                : HiddenVariance.of(
                        scenarios.base().outputs().get(output),
                        findings,
                        output,
                        replicates.stream().map(PickFreeze.Terms::moments).toList(),
                        replicates.stream()
                                .mapToDouble(PickFreeze.Terms::gap)
                                .max()
                                .orElseThrow(),
                        plan.design().size(),
                        plan.confidence());
    }

    private Effect effect(int input, List<PickFreeze.Terms> replicates, double hidden) {
        var first = new RatioOfMeans();
        var total = new RatioOfMeans();
        var rank = new RatioOfMeans();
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
