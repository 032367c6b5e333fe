package org.tessera.core.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.internal.estimate.Layout;
import org.tessera.core.internal.estimate.Tally;
import org.tessera.core.model.Input;
import org.tessera.core.model.Model;
import org.tessera.core.model.Scenario;
import org.tessera.core.sampling.Design;
import org.tessera.core.sampling.Dimension;

/** A model and its scenarios, which share one cube and one set of inversion tables. */
final class Study {
    private final List<Scenario> variants;
    private final List<Dimension> dimensions;
    private final Map<Dimension, Integer> places = new HashMap<>();
    private final Tables tables = new Tables();
    private final Probes probes = new Probes(this);

    Study(Model base, List<Scenario> scenarios) {
        variants = Stream.concat(Stream.of(new Scenario("", base)), scenarios.stream())
                .toList();
        dimensions = Scenario.dimensions(base, scenarios);
        dimensions.forEach(dimension -> places.put(dimension, places.size()));
        for (Scenario scenario : scenarios) {
            if (scenario.name().isEmpty() || !scenario.model().outputs().equals(base.outputs())) {
                throw new ArgumentException(
                        "the scenario '" + scenario.name() + "' needs a name, and the outputs of the base");
            }
        }
    }

    /** Returns the base, with an empty name, and then the scenarios. */
    List<Scenario> variants() {
        return variants;
    }

    Model base() {
        return variants.getFirst().model();
    }

    /** Returns a failure, with the name of the variant if it is a scenario. */
    RunException within(int variant, RunException failure) {
        return variant == 0
                ? failure
                : new RunException(
                        "in the scenario " + variants.get(variant).name() + ", " + failure.getMessage(), failure);
    }

    int dimensions() {
        return dimensions.size();
    }

    /** Returns where in the cube each of a model's argument columns lies. */
    int[] places(Model model) {
        return Input.dimensions(model.inputs()).stream().mapToInt(places::get).toArray();
    }

    Tables tables() {
        return tables;
    }

    /**
     * Builds the tables that a design needs. Threads that call this at the same time share the work.
     *
     * @param checkRunning throws once the run has ended
     */
    void buildTables(Design design, Runnable checkRunning) {
        variants.forEach(variant -> tables.of(variant.model().allInputs(), design.drawsProposals(), checkRunning));
    }

    Probes probes() {
        return probes;
    }

    /** Returns the names of the inputs that any variant draws on demand. */
    List<String> drawn() {
        return variants.stream()
                .flatMap(variant -> variant.model().onDemand().stream())
                .flatMap(onDemand -> onDemand.simulation().draws().stream())
                .distinct()
                .toList();
    }

    /** Tells whether a model's weights hold likelihood ratios under a design. */
    static boolean reweighted(Model model, Design design) {
        return design.drawsProposals()
                && model.allInputs().stream().anyMatch(input -> input.proposal().isPresent());
    }

    int outputs() {
        return variants.size() * base().outputs().size();
    }

    int replicatesToKeep(Plan plan) {
        return Tally.replicatesToKeep(outputs(), plan.design().size(), plan.mostReplicates());
    }

    Layout layout(Model model, Plan plan) {
        boolean reweighted = reweighted(model, plan.design());
        return new Layout(
                plan.design().size(),
                plan.levels(),
                replicatesToKeep(plan),
                plan.mostReplicates(),
                reweighted || plan.design().weighted(),
                reweighted);
    }
}
