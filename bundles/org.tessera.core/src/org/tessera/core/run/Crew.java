package org.tessera.core.run;

import java.util.List;
import java.util.stream.IntStream;

/** The threads of one run. Closing interrupts them, so that a kernel that waits on something can let go of it. */
final class Crew implements AutoCloseable {
    /** How often the thread that started a run reports on it. */
    static final long REPORT_MILLIS = 50;

    private final List<Thread> threads;

    Crew(int count, Runnable work) {
        threads = IntStream.range(0, count)
                .mapToObj(i -> Thread.ofPlatform()
                        .daemon()
                        .name("tessera-replicates-" + i)
                        .start(work))
                .toList();
    }

    @Override
    public void close() {
        threads.forEach(Thread::interrupt);
    }

    /** Returns what stopped a thread, in words for the user. */
    static RunException explain(String method, Throwable failure) {
        return switch (failure) {
            case RunException explained -> explained;
            case OutOfMemoryError e ->
                new RunException(
                        method
                                + " ran out of memory. Lower the size or the threads, "
                                + "or allow more with TESSERA_OPTS=-Xmx8g",
                        e);
            default -> new RunException("the run under " + method + " failed: " + failure, failure);
        };
    }
}
