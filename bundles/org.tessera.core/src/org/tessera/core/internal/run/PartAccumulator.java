package org.tessera.core.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.tessera.core.internal.order.Windows;
import org.tessera.core.internal.summary.BatchSummary;
import org.tessera.core.internal.summary.ReplicateShape;
import org.tessera.core.internal.summary.SummaryMerger;

/** Collects a range of replicates. It holds whole and early batches as they come, and merges the rest. */
final class PartAccumulator implements SummarySink {
    private final int end;
    private final int firstCut;
    private final List<List<Windows>> windows;
    private final List<List<BatchSummary>> batches = new ArrayList<>();
    private List<SummaryMerger> mergers = List.of();
    private int next;

    /** Takes no windows if every replicate is to come whole. */
    PartAccumulator(int first, int end, int keep, List<List<Windows>> windows) {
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
    public List<List<Windows>> windows() {
        return windows;
    }

    @Override
    public void add(List<BatchSummary> summaries) {
        if (next < Math.max(firstCut, ReplicateShape.EARLY)) {
            batches.add(summaries);
        } else {
            if (mergers.isEmpty()) {
                mergers = windows.stream()
                        .map(own -> new SummaryMerger(own, next))
                        .toList();
            }
            for (int v = 0; v < summaries.size(); v++) {
                mergers.get(v).add(summaries.get(v));
            }
        }
        next = summaries.getFirst().end();
    }

    PartContents contents(RunMetadata metadata, double seconds) {
        var all = new ArrayList<>(batches);
        if (!mergers.isEmpty()) {
            all.add(mergers.stream().map(SummaryMerger::summary).toList());
        }
        return new PartContents(
                metadata,
                all,
                windows.stream()
                        .map(variant -> variant.stream().map(Windows::outline).toList())
                        .toList(),
                seconds);
    }
}
