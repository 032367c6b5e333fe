package org.tessera.experiment.internal.exchange;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Numerals;
import org.tessera.core.internal.selection.ChoosingDesign;
import org.tessera.core.run.Plan;
import org.tessera.core.run.Sampler;
import org.tessera.experiment.internal.run.CompiledExperiment;
import org.tessera.experiment.internal.text.TextFiles;

/** Writes an experiment's points as CSV, for a simulator that runs elsewhere. */
public final class SampleWriter {
    private static final List<String> LEADING = List.of("method", "replicate", "weight");

    /** Characters to write at a time. The text of a whole replicate takes several times its numbers' memory. */
    private static final int PIECE = 1 << 16;

    private final CompiledExperiment experiment;
    private final List<String> labels;

    /** Throws an {@link ArgumentException} if the points cannot be fixed in advance, or do not fit in memory. */
    public SampleWriter(CompiledExperiment experiment) {
        this.experiment = experiment;
        labels = experiment.model().inputs().stream()
                .flatMap(input -> IntStream.range(0, input.count()).mapToObj(input::label))
                .toList();
        checkPlans();
        labels.stream().filter(LEADING::contains).findFirst().ifPresent(label -> {
            throw new ArgumentException(
                    "the input " + label + " has the name of a column that every sample has; rename it");
        });
    }

    private void checkPlans() {
        for (Plan plan : experiment.plans()) {
            if (plan.design() instanceof ChoosingDesign) {
                throw new ArgumentException(
                        plan.method() + " needs the model's results before it can place its points; "
                                + "choose a method with no pilot, such as sobol");
            }
            new Sampler(experiment.model(), plan);
        }
    }

    /** Returns the names of the inputs' columns. */
    List<String> labels() {
        return labels;
    }

    /** Returns each method once, since one that is listed twice has the same points twice. */
    Collection<Plan> distinctPlans() {
        return experiment.plans().stream()
                .collect(Collectors.toMap(Plan::method, plan -> plan, (first, again) -> first, LinkedHashMap::new))
                .values();
    }

    /** Passes the header and then the rows, some at a time, until {@code out} returns false. */
    public void write(boolean uniforms, Predicate<String> out) {
        boolean open = out.test(String.join(",", LEADING) + "," + String.join(",", labels) + "\n");
        for (Plan plan : distinctPlans()) {
            var sampler = new Sampler(experiment.model(), plan);
            String method = CSVFormat.DEFAULT.format(plan.method());
            for (int r = 0; r < plan.replicates() && open; r++) {
                Sampler.Sample sample = sampler.draw(r, uniforms);
                var rows = new StringBuilder();
                for (int i = 0; i < sample.weights().length && open; i++) {
                    rows.append(method)
                            .append(',')
                            .append(r + 1)
                            .append(',')
                            .append(Numerals.plain(sample.weights()[i]));
                    for (double[] column : sample.columns()) {
                        rows.append(',').append(Numerals.plain(column[i]));
                    }
                    rows.append('\n');
                    if (rows.length() >= PIECE || i == sample.weights().length - 1) {
                        open = out.test(rows.toString());
                        rows.setLength(0);
                    }
                }
            }
        }
    }

    /** Writes the same to a file, whole or not at all. The exception's message is for the user. */
    public void write(boolean uniforms, Path csv) throws IOException {
        TextFiles.write(csv, out -> {
            try {
                write(uniforms, rows -> {
                    try {
                        out.write(rows.getBytes(StandardCharsets.UTF_8));
                        return true;
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        });
    }
}
