package org.tessera.core.internal.order;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One output's {@link Window} for each quantile, with their bins numbered in one row. Immutable.
 *
 * <p>Each unequal weight is split into a coarse and a fine part, rounded so that every sum of such parts is exact. Sums
 * then do not depend on their order, and so not on who adds them.
 */
public final class Windows {
    /** For a run without quantiles, or replicates that are kept whole. */
    public static final Windows NONE = new Windows(List.of());

    private final Window[] windows;
    private final int[] firstBins;

    public Windows(List<Window> windows) {
        this.windows = windows.toArray(Window[]::new);
        firstBins = new int[windows.size() + 1];
        for (int q = 0; q < windows.size(); q++) {
            firstBins[q + 1] = firstBins[q] + windows.get(q).bins();
        }
    }

    public int count() {
        return windows.length;
    }

    Window get(int q) {
        return windows[q];
    }

    /** Takes any q up to and including the count. */
    int firstBin(int q) {
        return firstBins[q];
    }

    /** Returns what {@link #resemble} needs to know of these windows. */
    public double[] outline() {
        return Arrays.stream(windows)
                .flatMapToDouble(window -> Arrays.stream(window.outline()))
                .toArray();
    }

    /** Tells whether other windows have the same bins, but for the rounding of another processor. */
    public boolean resemble(double[] outline) {
        return outline.length == windows.length * Window.OUTLINE
                && IntStream.range(0, windows.length)
                        .allMatch(q -> windows[q].resembles(
                                Arrays.copyOfRange(outline, q * Window.OUTLINE, (q + 1) * Window.OUTLINE)));
    }
}
