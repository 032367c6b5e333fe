package org.tessera.core.internal.work;

import java.util.function.IntConsumer;
import org.tessera.core.random.RandomStream;

/** Does some independent pieces of work, perhaps on several threads, and returns when all are done. */
@FunctionalInterface
public interface Sharing {
    /** Does them in order, on the caller's thread. */
    Sharing ALONE = (count, piece) -> {
        for (int number = 0; number < count; number++) {
            piece.accept(number);
        }
    };

    /** A design whose columns several threads can draw. */
    interface Columns {
        void draw(RandomStream replicate, double[][] columns, double[] weights, Sharing sharing);
    }

    void each(int count, IntConsumer piece);
}
