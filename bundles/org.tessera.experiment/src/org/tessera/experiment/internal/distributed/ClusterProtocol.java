package org.tessera.experiment.internal.distributed;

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
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.internal.Lazy;
import org.tessera.core.internal.Wire;
import org.tessera.core.result.MethodResult;
import org.tessera.core.run.Merger;
import org.tessera.core.run.Part;
import org.tessera.core.run.Plan;
import org.tessera.core.run.RunException;
import org.tessera.experiment.internal.run.CompiledExperiment;
import org.tessera.experiment.internal.run.Provenance;
import org.tessera.experiment.result.ExperimentResult;

/**
 * Both ends of a run on a cluster. A task is a plan's number and a range of its replicates. An answer is a flag, and
 * then a {@link WorkerResult} or the message of a failure.
 *
 * @param width gives the number of tasks that can run at once
 * @param workers gives the answer to each of some tasks, in their order
 */
public record ClusterProtocol(IntSupplier width, UnaryOperator<List<byte[]>> workers) {
    /** Returns what answers tasks on a worker. */
    public static UnaryOperator<byte[]> worker(CompiledExperiment experiment, int threads) {
        var worker = new Lazy<>(() -> new RangeWorker(experiment, threads));
        return task -> {
            var numbers = ByteBuffer.wrap(task);
            var bytes = new ByteArrayOutputStream();
            try (var out = new DataOutputStream(bytes)) {
                try {
                    WorkerResult result =
                            worker.get().run(numbers.getInt(), numbers.getInt(), numbers.getInt(), done -> {});
                    out.writeBoolean(true);
                    result.write(out);
                } catch (RunException | ArgumentException e) {
                    // Sent as an answer, since a cluster would retry a task that throws, and it would only fail again.
                    out.writeBoolean(false);
                    Wire.write(out, String.valueOf(e.getMessage()));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return bytes.toByteArray();
        };
    }

    /** Sends out the tasks of each method in turn, and joins their answers. */
    public ExperimentResult run(CompiledExperiment experiment) {
        Provenance provenance = experiment.provenance();
        var results = new ArrayList<MethodResult>();
        for (int plan = 0; plan < experiment.plans().size(); plan++) {
            results.addAll(run(plan, experiment.plans().get(plan)));
        }
        return provenance.with(results, false);
    }

    private List<MethodResult> run(int number, Plan plan) {
        long start = System.nanoTime();
        DoubleSupplier seconds = () -> (System.nanoTime() - start) / 1e9;
        List<byte[]> answers = workers.apply(tasks(number, 0, plan.replicates()));
        var joined = new ResultMerger(decode(answers.getFirst()), plan.precision());
        answers.stream().skip(1).forEach(answer -> joined.add(decode(answer)));
        Merger merger = joined.merger();
        while (!merger.finished(seconds.getAsDouble())) {
            // Tasks cannot be cancelled, so send only as many replicates as the time left allows at the speed so far.
            double left = plan.precision().orElseThrow().seconds() / seconds.getAsDouble() - 1;
            int end = (int) Math.min(merger.goal(), merger.next() + Math.max(width.getAsInt(), merger.next() * left));
            workers.apply(tasks(number, merger.next(), end)).forEach(answer -> joined.add(decode(answer)));
        }
        return joined.results(seconds.getAsDouble());
    }

    private List<byte[]> tasks(int plan, int first, int end) {
        int count = Math.clamp(width.getAsInt(), 1, Math.min(ShardId.MOST, end - first));
        return IntStream.rangeClosed(1, count)
                .mapToObj(index -> new ShardId(index, count))
                .map(shard -> ByteBuffer.allocate(3 * Integer.BYTES)
                        .putInt(plan)
                        .putInt(first + shard.first(end - first))
                        .putInt(first + shard.end(end - first))
                        .array())
                .toList();
    }

    private static WorkerResult decode(byte[] answer) {
        try (var in = new DataInputStream(new ByteArrayInputStream(answer))) {
            if (!in.readBoolean()) {
                throw new RunException(Wire.text(in), null);
            }
            return WorkerResult.read(in, Part.VERSION);
        } catch (IOException e) {
            throw new RunException("a worker's answer cannot be read: " + e.getMessage(), e);
        }
    }
}
