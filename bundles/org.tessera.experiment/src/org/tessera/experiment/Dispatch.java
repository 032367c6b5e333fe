package org.tessera.experiment;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.internal.Lazy;
import org.tessera.core.internal.Wire;
import org.tessera.core.result.MethodResult;
import org.tessera.core.run.Merger;
import org.tessera.core.run.Plan;
import org.tessera.core.run.RunException;
import org.tessera.experiment.result.ExperimentResult;

/** Both ends of the exchange with a {@link Cluster}. */
final class Dispatch {
    private Dispatch() {}

    static UnaryOperator<byte[]> worker(Experiment experiment, int threads) {
        var worker = new Lazy<>(() -> new RangeWorker(experiment, threads));
        return task -> {
            var numbers = ByteBuffer.wrap(task);
            var bytes = new ByteArrayOutputStream();
            try (var out = new DataOutputStream(bytes)) {
                try {
                    Share share = worker.get().run(numbers.getInt(), numbers.getInt(), numbers.getInt(), done -> {});
                    out.writeBoolean(true);
                    share.write(out);
                } catch (RunException | ArgumentException e) {
                    // Thrown, it would make the cluster try again what is bound to fail.
                    out.writeBoolean(false);
                    Wire.write(out, String.valueOf(e.getMessage()));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return bytes.toByteArray();
        };
    }

    static ExperimentResult run(Experiment experiment, Cluster cluster) {
        Provenance provenance = experiment.provenance();
        var results = new ArrayList<MethodResult>();
        for (int plan = 0; plan < experiment.plans().size(); plan++) {
            results.addAll(run(cluster, plan, experiment.plans().get(plan)));
        }
        return provenance.with(results, false);
    }

    private static List<MethodResult> run(Cluster cluster, int number, Plan plan) {
        long start = System.nanoTime();
        DoubleSupplier seconds = () -> (System.nanoTime() - start) / 1e9;
        List<byte[]> answers = cluster.answer(tasks(cluster, number, 0, plan.replicates()));
        var gathering = new Gathering(share(answers.getFirst()), plan.precision());
        answers.stream().skip(1).forEach(answer -> gathering.add(share(answer)));
        Merger merger = gathering.merger();
        while (!merger.finished(seconds.getAsDouble())) {
            // A round cannot be stopped, so it is cut to what the pace so far will finish in the time that is left.
            double left = plan.precision().orElseThrow().seconds() / seconds.getAsDouble() - 1;
            int end = (int) Math.min(merger.goal(), merger.next() + Math.max(cluster.width(), merger.next() * left));
            cluster.answer(tasks(cluster, number, merger.next(), end)).forEach(answer -> gathering.add(share(answer)));
        }
        return gathering.results(seconds.getAsDouble());
    }

    private static List<byte[]> tasks(Cluster cluster, int plan, int first, int end) {
        int count = Math.clamp(cluster.width(), 1, Math.min(Shard.MOST, end - first));
        return IntStream.rangeClosed(1, count)
                .mapToObj(index -> new Shard(index, count))
                .map(shard -> ByteBuffer.allocate(3 * Integer.BYTES)
                        .putInt(plan)
                        .putInt(first + shard.first(end - first))
                        .putInt(first + shard.end(end - first))
                        .array())
                .toList();
    }

    private static Share share(byte[] answer) {
        try (var in = new DataInputStream(new ByteArrayInputStream(answer))) {
            if (!in.readBoolean()) {
                throw new RunException(Wire.text(in), null);
            }
            return Share.read(in);
        } catch (IOException e) {
            throw new RunException("a worker's answer cannot be read: " + e.getMessage(), e);
        }
    }
}
