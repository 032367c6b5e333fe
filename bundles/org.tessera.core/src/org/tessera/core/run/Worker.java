package org.tessera.core.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.tessera.core.internal.estimate.Summary;
import org.tessera.core.model.Model;

/** One thread's work on a replicate: its points, and each variant's outputs and summary. */
final class Worker {
    private final Study study;
    private final Plan plan;
    private final Ledger ledger;
    private final IntConsumer progress;
    private final Points points;
    private final List<Evaluator> evaluators = new ArrayList<>();
    private final List<Summariser> summarisers = new ArrayList<>();

    /** Takes what is to be told of each few evaluations. */
    Worker(Study study, Plan plan, Tuning tuning, Ledger ledger, IntConsumer evaluated) {
        this.study = study;
        this.plan = plan;
        this.ledger = ledger;
        progress = count -> {
            evaluated.accept(count);
            ledger.checkRunning();
        };
        points = new Points(study, tuning.design());
        for (int v = 0; v < study.variants().size(); v++) {
            Model model = study.variants().get(v).model();
            evaluators.add(new Evaluator(study, model, points, ledger::checkRunning));
            summarisers.add(new Summariser(evaluators.get(v), tuning.controls(v), study.layout(model, plan)));
        }
    }

    /** Returns a summary for each variant; {@code kept} if the replicate is to be kept whole. */
    List<Summary> summarise(int replicate, boolean kept) throws InterruptedException {
        points.draw(plan.stream(replicate));
        var summaries = new ArrayList<Summary>(evaluators.size());
        for (int v = 0; v < evaluators.size(); v++) {
            try {
                evaluators.get(v).evaluate(progress);
                summaries.add(
                        kept
                                ? summarisers.get(v).keep()
                                : summarisers.get(v).cut(ledger.windows().get(v)));
            } catch (RunException e) {
                throw study.within(v, e);
            }
        }
        return summaries;
    }
}
