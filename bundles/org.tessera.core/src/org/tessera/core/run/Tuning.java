package org.tessera.core.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tessera.core.internal.estimate.Weights;
import org.tessera.core.internal.probe.Findings;
import org.tessera.core.model.Model;
import org.tessera.core.random.RandomStream;
import org.tessera.core.sampling.Design;

/** What a plan's pilots find: the design to run, and each variant's control coefficients and findings. */
final class Tuning {
    private final Study study;
    private final Runnable checkRunning;
    private final RandomStream streams;
    private final long[] evaluations;
    private final Design design;
    private final List<ControlVariates> controls = new ArrayList<>();
    private final List<Findings> findings;
    private int streamsUsed;

    /**
     * Runs the pilots, if any are needed.
     *
     * @param checkRunning stops the work by throwing
     * @param controlled false to leave out the probes, and the pilot of the control variates
     */
    Tuning(Study study, Plan plan, Runnable checkRunning, boolean controlled) {
        this.study = study;
        this.checkRunning = checkRunning;
        streams = RandomStream.of(plan.seed()).substream("pilot");
        evaluations = new long[study.variants().size()];
        design = plan.design().tuned(this::outputs);
        findings = controlled ? study.probes().of(design, checkRunning) : List.of();
        boolean needed = controlled
                && study.variants().stream().anyMatch(variant -> ControlVariates.replicates(variant.model()) > 0);
        Design pilot = needed && plan.pilot() != plan.design() ? plan.pilot().tuned(this::outputs) : design;
        for (int v = 0; v < evaluations.length && controlled; v++) {
            try {
                controls.add(fit(v, pilot));
            } catch (RunException e) {
                throw study.within(v, e);
            }
        }
    }

    private double[][] outputs(Design pilot) {
        var points = new Points(study, pilot);
        var evaluator = new Evaluator(study, study.base(), points, checkRunning);
        points.draw(streams.substream("design").substream(streamsUsed++));
        means(evaluator, 0);
        double[][] outputs = evaluator.outputs();
        // The likelihood ratio is part of what varies.
        for (int k = 0; k < outputs.length && evaluator.weights() != points.weights(); k++) {
            for (int i = 0; i < pilot.size(); i++) {
                outputs[k][i] *= evaluator.weights()[i] * pilot.size();
            }
        }
        return outputs;
    }

    private double[] means(Evaluator evaluator, int variant) {
        evaluator.evaluate(count -> {
            evaluations[variant] += count;
            checkRunning.run();
        });
        Weights unevenness = evaluator.unevenness();
        return IntStream.range(0, evaluator.outputs().length)
                .mapToDouble(k -> evaluator.spread(k, unevenness).mean())
                .toArray();
    }

    /** Every variant has the same pilot points, so that equal outputs get equal coefficients. */
    private ControlVariates fit(int variant, Design pilot) {
        Model model = study.variants().get(variant).model();
        // Under proposals a control's weighted mean can be far off in every replicate alike.
        double[][] outputMeans = new double[Study.reweighted(model, design) ? 0 : ControlVariates.replicates(model)][];
        double[][] inputMeans = new double[outputMeans.length][];
        if (outputMeans.length > 0) {
            var points = new Points(study, pilot);
            var evaluator = new Evaluator(study, model, points, checkRunning);
            for (int r = 0; r < outputMeans.length; r++) {
                points.draw(streams.substream(r));
                outputMeans[r] = means(evaluator, variant);
                inputMeans[r] = evaluator.controlMeans().clone();
            }
        }
        return new ControlVariates(model, outputMeans, inputMeans);
    }

    Design design() {
        return design;
    }

    ControlVariates controls(int variant) {
        return controls.get(variant);
    }

    Findings findings(int variant) {
        return findings.get(variant);
    }

    long evaluations(int variant) {
        return evaluations[variant];
    }
}
