package org.tessera.core.internal.probe;

import java.util.List;
import java.util.stream.IntStream;

/** Cuts and thins lists, to bound the memory and the time of a probe. */
final class Batches {
    private Batches() {}

    /** Returns consecutive pieces of at most some size. */
    static <T> List<List<T>> of(List<T> all, int size) {
        return IntStream.range(0, Math.ceilDiv(all.size(), size))
                .mapToObj(i -> all.subList(i * size, Math.min(all.size(), (i + 1) * size)))
                .toList();
    }

    /** Returns at most so many elements (two or more), evenly spaced from the first to the last. */
    static <T> List<T> thinned(List<T> all, int most) {
        return all.size() <= most
                ? all
                : IntStream.range(0, most)
                        .mapToObj(i -> all.get((int) ((long) i * (all.size() - 1) / (most - 1))))
                        .toList();
    }
}
