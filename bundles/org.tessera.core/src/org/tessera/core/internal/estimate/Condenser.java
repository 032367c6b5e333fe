package org.tessera.core.internal.estimate;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tessera.core.internal.order.WindowTally;
import org.tessera.core.internal.order.Windows;

/** Joins one model's consecutive summaries, none of them whole, into one whose size does not grow with their number. */
public final class Condenser {
    private final List<Totals> totals;
    private final List<WindowTally> tallies;
    private final int first;
    private int end;

    /** Takes each output's windows, and the number of the first replicate. */
    public Condenser(List<Windows> windows, int first) {
        totals = Stream.generate(Totals::new).limit(windows.size()).toList();
        tallies = windows.stream().map(WindowTally::new).toList();
        this.first = first;
    }

    public void add(Summary summary) {
        for (int k = 0; k < totals.size(); k++) {
            totals.get(k).add(summary.outputs().get(k).totals());
            tallies.get(k).add(summary.outputs().get(k).caught());
        }
        end = summary.end();
    }

    public Summary summary() {
        return new Summary(
                first,
                end,
                new double[0],
                IntStream.range(0, totals.size())
                        .mapToObj(k -> new Summary.Output(
                                totals.get(k), new double[0], tallies.get(k).condensed()))
                        .toList());
    }
}
