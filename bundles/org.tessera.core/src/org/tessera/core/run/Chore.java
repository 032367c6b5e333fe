package org.tessera.core.run;

import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Independent pieces of one replicate's work. The thread that owns it does them, and so may any that is idle. */
final class Chore {
    private final IntConsumer piece;
    private final int count;
    private final AtomicInteger next = new AtomicInteger();
    private final CountDownLatch done;
    private final TreeMap<Integer, Throwable> failures = new TreeMap<>();

    Chore(int count, IntConsumer piece) {
        this.piece = piece;
        this.count = count;
        done = new CountDownLatch(count);
    }

    boolean open() {
        return next.get() < count;
    }

    /** Does the next piece, if one is left to start. */
    void step() {
        int number = next.getAndIncrement();
        if (number >= count) {
            return;
        }
        try {
            if (!failedBefore(number)) {
                piece.accept(number);
            }
        } catch (RuntimeException | Error e) {
            synchronized (failures) {
                failures.put(number, e);
            }
        } finally {
            done.countDown();
        }
    }

    private boolean failedBefore(int number) {
        synchronized (failures) {
            return failures.lowerKey(number) != null;
        }
    }

    /** Waits for the pieces that others have started, and throws what the first to fail threw. */
    void finish() {
        try {
            done.await();
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
        for (Throwable failure : failures.values()) {
            if (failure instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) failure;
        }
    }
}
