package org.tessera.core.run;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.tessera.core.internal.Wire;
import org.tessera.core.internal.estimate.Layout;
import org.tessera.core.internal.probe.Findings;
import org.tessera.core.model.Model;
import org.tessera.core.sampling.Design;

/**
 * All that turning summaries into results needs to know of a model and a plan, so that it can be done without them.
 *
 * @param seed none in a part of version 1
 * @param replicates how many to run; with a precision, the fewest
 * @param confidence none if the method is biased
 * @param variants the base, and then the scenarios
 */
record Heading(
        String method,
        OptionalLong seed,
        int replicates,
        OptionalDouble confidence,
        List<String> outputs,
        List<Variant> variants) {
    /**
     * A model or a scenario.
     *
     * @param pilot the evaluations that went into pilots
     * @param controls each output's coefficients
     */
    record Variant(
            String name,
            List<Model.Kind> kinds,
            Layout layout,
            List<String> warnings,
            long pilot,
            List<Map<String, Double>> controls,
            Findings findings) {}

    static Heading of(Study study, Plan plan, Tuning tuning) {
        var variants = new ArrayList<Variant>();
        for (int v = 0; v < study.variants().size(); v++) {
            Model model = study.variants().get(v).model();
            variants.add(new Variant(
                    study.variants().get(v).name(),
                    IntStream.range(0, model.outputs().size())
                            .mapToObj(model::kind)
                            .toList(),
                    study.layout(model, plan),
                    warnings(tuning.design(), model, study.base()),
                    tuning.evaluations(v),
                    tuning.controls(v).named(),
                    tuning.findings(v)));
        }
        OptionalDouble confidence =
                tuning.design().bias().isPresent() ? OptionalDouble.empty() : OptionalDouble.of(plan.confidence());
        return new Heading(
                plan.method(),
                OptionalLong.of(plan.seed()),
                plan.replicates(),
                confidence,
                study.base().outputs(),
                variants);
    }

    private static List<String> warnings(Design design, Model model, Model base) {
        var warnings = new ArrayList<>(design.warnings());
        warnings.addAll(model.warnings());
        if (Study.reweighted(model, design) && ControlVariates.replicates(model) > 0) {
            warnings.add("Controls are not used together with proposals.");
        }
        if (design.drawsProposals() && !Study.reweighted(model, design) && !Study.reweighted(base, design)) {
            warnings.add("No input has a proposal, so this is just the base method. Add one, "
                    + "as in x = { dist = \"normal(0, 1)\", proposal = \"normal(5, 1)\" }.");
        }
        design.bias().ifPresent(why -> warnings.add("This method is biased, so it gives no interval. " + why));
        return warnings;
    }

    /** Returns the base's, whose size and number of kept replicates every variant shares. */
    Layout layout() {
        return variants.getFirst().layout();
    }

    /** Tells whether summaries under another heading can be added to those under this one. */
    boolean admits(Heading other) {
        return method.equals(other.method)
                && (seed.isEmpty() || other.seed.isEmpty() || seed.equals(other.seed))
                && confidence.equals(other.confidence)
                && replicates == other.replicates
                && outputs.equals(other.outputs)
                && names().equals(other.names())
                && layout().size() == other.layout().size()
                && layout().keep() == other.layout().keep()
                && Arrays.equals(layout().levels(), other.layout().levels());
    }

    private List<String> names() {
        return variants.stream().map(Variant::name).toList();
    }

    void write(DataOutput out) throws IOException {
        Wire.write(out, method);
        Wire.write(out, seed.stream().boxed().toList(), out::writeLong);
        out.writeInt(replicates);
        Wire.write(out, confidence.stream().toArray());
        Wire.writeTexts(out, outputs);
        Wire.write(out, variants, variant -> {
            Wire.write(out, variant.name());
            Wire.write(out, variant.kinds(), kind -> Wire.write(out, kind.name()));
            variant.layout().write(out);
            Wire.writeTexts(out, variant.warnings());
            out.writeLong(variant.pilot());
            Wire.write(out, variant.controls(), coefficients -> Wire.write(out, coefficients, out::writeDouble));
            variant.findings().write(out);
        });
    }

    /** Reads a part of some version. The first had neither the seed nor the findings. */
    static Heading read(DataInput in, int version) throws IOException {
        String method = Wire.text(in);
        List<Long> seed = version == 1 ? List.of() : Wire.list(in, in::readLong);
        int replicates = in.readInt();
        OptionalDouble confidence = Arrays.stream(Wire.doubles(in)).findFirst();
        List<String> outputs = Wire.texts(in);
        List<Variant> variants = Wire.list(
                in,
                () -> new Variant(
                        Wire.text(in),
                        Wire.list(in, () -> Model.Kind.valueOf(Wire.text(in))),
                        Layout.read(in),
                        Wire.texts(in),
                        in.readLong(),
                        Wire.list(in, () -> Wire.map(in, in::readDouble)),
                        version == 1
                                ? Findings.unprobed(outputs.size(), Findings.Unmeasured.BY_GAPS, List.of())
                                : Findings.read(in)));
        return new Heading(
                method,
                seed.stream().mapToLong(Long::longValue).findFirst(),
                replicates,
                confidence,
                outputs,
                variants);
    }
}
