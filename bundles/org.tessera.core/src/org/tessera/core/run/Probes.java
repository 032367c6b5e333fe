package org.tessera.core.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.tessera.core.internal.probe.Findings;
import org.tessera.core.internal.probe.Probe;
import org.tessera.core.internal.probe.Probeable;
import org.tessera.core.internal.probe.Probeable.Branches;
import org.tessera.core.model.Model;
import org.tessera.core.model.Scenario;
import org.tessera.core.sampling.Design;

/** Probes a study's variants, once for all the designs that would lead to the same findings. Thread-safe. */
final class Probes {
    /** A probe holds a thousand points, and the outcome of each branch at each. */
    private static final int MOST_COLUMNS = 5000;

    private record Key(int size, boolean proposals) {}

    private final Study study;
    private final Map<Key, List<Findings>> found = new HashMap<>();

    Probes(Study study) {
        this.study = study;
    }

    /**
     * Returns the findings on each variant.
     *
     * @param checkRunning throws once the run has ended
     */
    synchronized List<Findings> of(Design design, Runnable checkRunning) {
        return found.computeIfAbsent(
                new Key(design.size(), design.drawsProposals()),
                any -> evaluated(design, checkRunning).orElseGet(() -> ofInputs(design, checkRunning)));
    }

    private static Optional<Branches> branches(Model model) {
        return model instanceof Probeable probeable ? probeable.branches() : Optional.empty();
    }

    private Optional<List<Findings>> evaluated(Design design, Runnable checkRunning) {
        var subjects = new ArrayList<Probe.Subject>();
        for (Scenario variant : study.variants()) {
            Model model = variant.model();
            Optional<Branches> branches =
                    branches(model).filter(known -> Math.max(known.count(), study.dimensions()) <= MOST_COLUMNS);
            if (branches.isEmpty()) {
                return Optional.empty();
            }
            var own = new PointEvaluator(study, model, branches.get(), false, checkRunning);
            subjects.add(new Probe.Subject(
                    Study.reweighted(model, design)
                            ? new PointEvaluator(study, model, branches.get(), true, checkRunning)
                            : own,
                    own,
                    branches.get().complete()));
        }
        try {
            return Optional.of(Probe.of(subjects, study.base().outputs().size(), design.size()));
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            // An extension's function, or a likelihood ratio, may fail so far out and yet serve every run.
            return Optional.empty();
        }
    }

    private List<Findings> ofInputs(Design design, Runnable checkRunning) {
        return study.variants().stream()
                .map(Scenario::model)
                .map(model -> Probe.ofInputs(
                        PointEvaluator.coordinates(
                                study.tables().of(model.allInputs(), design.drawsProposals(), checkRunning),
                                study.places(model)),
                        model.outputs().size(),
                        branches(model).filter(known -> known.count() > 0).isPresent()))
                .toList();
    }
}
