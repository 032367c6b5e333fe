package org.tessera.core.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import org.tessera.core.internal.estimate.Summary;
import org.tessera.core.internal.order.Windows;
import org.tessera.core.internal.work.Sharing;
import org.tessera.core.model.Model;

/** One thread's work on a batch: each replicate's points, and each variant's outputs and summary. */
final class Worker {
    private final Study study;
    private final Plan plan;
    private final Ledger ledger;
    private final IntConsumer progress;
    private final Points points;
    private final List<Evaluator> evaluators = new ArrayList<>();
    private final List<Summariser> summarisers = new ArrayList<>();
    private List<List<Windows>> windows = List.of();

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
            int variant = v;
            summarisers.add(new Summariser(
                    evaluators.get(v),
                    tuning.controls(v),
                    study.layout(model, plan),
                    () -> windows().get(variant)));
        }
    }

    private List<List<Windows>> windows() {
        try {
            if (windows.isEmpty()) {
                windows = ledger.windows();
            }
            return windows;
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
    }

    /** Returns a summary for each variant. */
    List<Summary> summarise(Ledger.Batch batch) {
        Sharing sharing = ledger.sharing(batch);
        summarisers.forEach(summariser -> summariser.begin(batch));
        for (int replicate = batch.first(); replicate < batch.end(); replicate++) {
            run(replicate, sharing);
        }
        return summarisers.stream().map(Summariser::summary).toList();
    }

    private void run(int replicate, Sharing sharing) {
        ledger.spareColumns().ifPresent(points::adopt);
        points.draw(plan.stream(replicate), sharing);
        eachVariant(v -> evaluators.get(v).evaluate(progress, sharing));
        ledger.evaluated(points::release);
        eachVariant(v -> summarisers.get(v).add(replicate, summarisers.getFirst(), sharing));
    }

    private void eachVariant(IntConsumer step) {
        for (int v = 0; v < evaluators.size(); v++) {
            try {
                step.accept(v);
            } catch (RunException e) {
                throw study.within(v, e);
            }
        }
    }
}
