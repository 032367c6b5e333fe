package org.tessera.core.internal.schedule;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.tessera.core.run.RunException;

class OrderedExecutorTest {
    private static OrderedExecutor on(int threads) {
        return new OrderedExecutor("m", threads, () -> true);
    }

    /** The limit only keeps a broken executor from hanging the build. */
    private static void await(CountDownLatch latch) {
        assertTrue(assertDoesNotThrow(() -> latch.await(60, TimeUnit.SECONDS)));
    }

    @Test
    void resultsComeInOrderThoughTheFirstTaskEndsLast() {
        var others = new CountDownLatch(5);
        Optional<List<Integer>> results = on(3).map(6, cancellation -> task -> {
            if (task == 0) {
                await(others);
            }
            others.countDown();
            return 10 * task;
        });
        assertEquals(Optional.of(List.of(0, 10, 20, 30, 40, 50)), results);
    }

    @Test
    void theFailureIsThatOfTheEarliestTaskThoughALaterOneFailsFirst() {
        var laterFailed = new CountDownLatch(1);
        RunException failure = assertThrows(
                RunException.class,
                () -> on(2).map(100, cancellation -> task -> {
                    if (task == 0) {
                        await(laterFailed);
                    }
                    laterFailed.countDown();
                    throw new IllegalStateException("task " + task);
                }));
        assertEquals("the run under m failed: java.lang.IllegalStateException: task 0", failure.getMessage());
    }

    @Test
    void anErrorInMakingAWorkerEndsTheWork() {
        RunException failure = assertThrows(
                RunException.class,
                () -> on(2).map(3, cancellation -> {
                    throw new OutOfMemoryError();
                }));
        assertTrue(failure.getMessage().startsWith("m ran out of memory"));
    }

    @Test
    void aSlowTaskDoesNotLetResultsPileUpAndCancellingDoesNotWaitForIt() {
        var started = new AtomicInteger();
        var asked = new AtomicInteger();
        var noticed = new CountDownLatch(1);
        // Once two threads' worth of tasks have started, it watches for a while longer.
        var executor = new OrderedExecutor("m", 2, () -> started.get() < 8 || asked.incrementAndGet() < 3);
        Optional<List<Integer>> results = executor.map(1000, cancellation -> task -> {
            started.incrementAndGet();
            if (task == 0) {
                assertThrows(InterruptedException.class, () -> new CountDownLatch(1).await());
                assertThrows(CancellationException.class, cancellation::check);
                noticed.countDown();
            }
            return task;
        });
        assertFalse(results.isPresent());
        await(noticed);
        assertEquals(8, started.get());
    }

    /** Each result sets the next task, as in a search. */
    @Test
    void tasksMayDependOnEarlierResults() {
        var seen = new ArrayList<Integer>();
        var ready = new ArrayDeque<>(List.of(6));
        assertTrue(on(4).run(new OrderedWork<Integer, Integer>() {
            @Override
            public Optional<Integer> next() {
                return Optional.ofNullable(ready.poll());
            }

            @Override
            public Function<Integer, Integer> newWorker(Cancellation cancellation) {
                return n -> n % 2 == 0 ? n / 2 : 3 * n + 1;
            }

            @Override
            public void accept(Integer n) {
                seen.add(n);
                if (n > 1) {
                    ready.add(n);
                }
            }
        }));
        assertEquals(List.of(3, 10, 5, 16, 8, 4, 2, 1), seen);
    }
}
