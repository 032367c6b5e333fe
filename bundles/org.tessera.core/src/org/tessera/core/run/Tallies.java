package org.tessera.core.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.tessera.core.internal.estimate.Summary;
import org.tessera.core.internal.estimate.Tally;
import org.tessera.core.internal.order.Window;
import org.tessera.core.model.Model;
import org.tessera.core.result.MethodResult;
import org.tessera.core.result.OutputResult;
import org.tessera.core.sampling.Design;

/** The tallies of a model and its scenarios under one plan. Not thread-safe. */
final class Tallies {
    private final Study study;
    private final Plan plan;
    private final List<Tally> tallies;
    private int replicates;

    Tallies(Study study, Plan plan) {
        this.study = study;
        this.plan = plan;
        tallies = study.variants().stream()
                .map(variant -> new Tally(variant.model(), study.layout(variant.model(), plan)))
                .toList();
    }

    int replicates() {
        return replicates;
    }

    /** Adds the next replicate: a summary for each variant. */
    void add(List<Summary> summaries) {
        for (int v = 0; v < tallies.size(); v++) {
            tallies.get(v).add(summaries.get(v), summaries.getFirst());
        }
        replicates++;
    }

    /** Returns the windows by variant, output and quantile. */
    List<List<List<Window>>> openWindows() {
        return tallies.stream().map(Tally::openWindows).toList();
    }

    /** Estimates from the replicates so far, of which there must be one at least. */
    List<MethodResult> results(Tuning tuning, long startNanos) {
        Design design = tuning.design();
        OptionalDouble confidence =
                design.bias().isPresent() ? OptionalDouble.empty() : OptionalDouble.of(plan.confidence());
        var outputs = new ArrayList<List<OutputResult>>();
        var warnings = new ArrayList<Set<String>>();
        for (int v = 0; v < tallies.size(); v++) {
            warnings.add(warnings(design, study.variants().get(v).model()));
            outputs.add(tallies.get(v)
                    .results(tallies.getFirst(), confidence, tuning.controls(v).named(), warnings.get(v)));
        }
        double seconds = (System.nanoTime() - startNanos) / 1e9 / tallies.size();
        return IntStream.range(0, tallies.size())
                .mapToObj(v -> new MethodResult(
                        plan.method(),
                        Optional.empty(),
                        study.variants().get(v).name(),
                        design.size(),
                        replicates,
                        tuning.evaluations(v),
                        seconds,
                        design.bias().isPresent(),
                        List.copyOf(warnings.get(v)),
                        outputs.get(v)))
                .toList();
    }

    private Set<String> warnings(Design design, Model model) {
        var warnings = new LinkedHashSet<>(design.warnings());
        warnings.addAll(model.warnings());

        if (Study.reweighted(model, design) && ControlVariates.replicates(model) > 0) {
            warnings.add("Controls are not used together with proposals.");
        }
        if (design.drawsProposals() && !Study.reweighted(model, design) && !Study.reweighted(study.base(), design)) {
            warnings.add("No input has a proposal, so this is just the base method. Add one, "
                    + "as in x = { dist = \"normal(0, 1)\", proposal = \"normal(5, 1)\" }.");
        }
        if (design.bias().isPresent()) {
            warnings.add("This method is biased, so it gives no interval. "
                    + design.bias().get());
        } else if (replicates == 1) {
            warnings.add("One replicate gives no interval. Use 2 at least; 32 is a good number.");
        }
        return warnings;
    }
}
