package org.tessera.spark.internal.job;

import java.io.IOException;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** What Spark runs on an executor for each range of replicates. */
@NonNullByDefault({})
final class ReplicateTask implements Function<byte[], byte[]> {
    private static final long serialVersionUID = 1;

    @Override
    public byte[] call(byte[] task) throws IOException {
        try {
            return (byte[])
                    IsolatedEngine.call("answer", task, TaskContext.get().cpus());
        } catch (Exception e) {
            // The driver could not load the class of an exception from the engine's class loader.
            throw new IOException(e.toString());
        }
    }
}
