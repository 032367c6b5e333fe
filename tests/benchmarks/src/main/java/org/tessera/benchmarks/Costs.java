package org.tessera.benchmarks;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.tessera.core.run.Merger;
import org.tessera.core.run.Part;
import org.tessera.core.run.Plan;
import org.tessera.core.run.Runner;
import org.tessera.experiment.Experiment;

/** Measures the terms of the model of time against workers, on the workload {@code product}. */
public final class Costs {
    private static final int PARTS = 20;

    private Costs() {}

    public static void main(String[] args) throws IOException {
        Experiment experiment = Workloads.read(Workloads.text("product"));
        Plan plan = experiment.plans().getFirst();
        Workloads.run(experiment.model(), plan, 1);
        print(
                "The run on one warm thread",
                Workloads.run(experiment.model(), plan, 1).seconds());

        int length = plan.replicates() / PARTS;
        var sent = new ArrayList<byte[]>();
        double[] extra = new double[PARTS];
        for (int i = 0; i < PARTS; i++) {
            var runner = new Runner(experiment.model(), 1);
            Part first = runner.part(plan, i * length, (i + 1) * length, share -> true)
                    .orElseThrow();
            Part again = runner.part(plan, i * length, (i + 1) * length, share -> true)
                    .orElseThrow();
            extra[i] = first.seconds() - again.seconds();
            var bytes = new ByteArrayOutputStream();
            first.write(new DataOutputStream(bytes));
            sent.add(bytes.toByteArray());
        }
        print("A worker's tables and windows", median(extra));
        var merger = new Merger(read(sent.getFirst()), Optional.empty());
        double[] merging = sent.stream()
                .skip(1)
                .mapToDouble(bytes -> Processes.wallSeconds(() -> merger.add(read(bytes))))
                .toArray();
        print("Reading and adding a summary of " + sent.getLast().length / 1000 + " kB", median(merging));

        List<String> tiny = List.of("--size=64", "--replicates=2");
        print("Starting a process", wall(tiny));
        for (String master : List.of("local[2]", "local-cluster[2,1,1024]")) {
            var options = new ArrayList<>(tiny);
            options.addAll(List.of("--spark", master));
            print("Starting Spark, " + master, wall(options));
            options.addAll(Collections.nCopies(PARTS, "--method=srs"));
            String json = Processes.output(Processes.run("product", options.toArray(String[]::new)));
            print("A round of one empty task on each core, " + master, median(Processes.fields(json, "seconds")));
        }
    }

    private static double wall(List<String> options) {
        return median(DoubleStream.generate(() -> Processes.wallSeconds(
                        () -> Processes.output(Processes.run("product", options.toArray(String[]::new)))))
                .limit(3)
                .toArray());
    }

    private static Part read(byte[] bytes) {
        try {
            return Part.read(new DataInputStream(new ByteArrayInputStream(bytes)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double median(double[] values) {
        return DoubleStream.of(values).sorted().toArray()[values.length / 2];
    }

    private static void print(String what, double seconds) {
        System.out.printf(Locale.ROOT, "| %s | %.3g s |%n", what, seconds);
    }
}
