package org.tessera.core.run;

import java.util.ArrayList;
import java.util.List;
import org.tessera.core.internal.estimate.Condenser;
import org.tessera.core.internal.estimate.Layout;
import org.tessera.core.internal.estimate.Summary;
import org.tessera.core.internal.order.Windows;

/** The account of a range of replicates. It holds whole and early ones as they come, and condenses the rest. */
final class PartAccount implements Account {
    private final int end;
    private final int firstCut;
    private final List<List<Windows>> windows;
    private final List<List<Summary>> batches = new ArrayList<>();
    private List<Condenser> condensers = List.of();
    private int next;

    /** Takes no windows if every replicate is to come whole. */
    PartAccount(int first, int end, int keep, List<List<Windows>> windows) {
        next = first;
        this.end = end;
        this.windows = windows;
        firstCut = windows.isEmpty() ? end : keep;
    }

    @Override
    public int next() {
        return next;
    }

    @Override
    public int goal() {
        return end;
    }

    @Override
    public int firstCut() {
        return firstCut;
    }

    @Override
    public List<List<Windows>> windows() {
        return windows;
    }

    @Override
    public void add(List<Summary> summaries) {
        if (next < Math.max(firstCut, Layout.EARLY)) {
            batches.add(summaries);
        } else {
            if (condensers.isEmpty()) {
                condensers =
                        windows.stream().map(own -> new Condenser(own, next)).toList();
            }
            for (int v = 0; v < summaries.size(); v++) {
                condensers.get(v).add(summaries.get(v));
            }
        }
        next = summaries.getFirst().end();
    }

    Part part(Heading heading, double seconds) {
        var all = new ArrayList<>(batches);
        if (!condensers.isEmpty()) {
            all.add(condensers.stream().map(Condenser::summary).toList());
        }
        return new Part(
                heading,
                all,
                windows.stream()
                        .map(variant -> variant.stream().map(Windows::outline).toList())
                        .toList(),
                seconds);
    }
}
