package org.tessera.charts.internal.views;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.tessera.charts.internal.canvas.PlotCanvas;
import org.tessera.presentation.internal.plot.ComparisonPlots;
import org.tessera.presentation.internal.table.SelectedOutput;
import org.tessera.presentation.internal.table.Statistic;
import org.tessera.ui.internal.widgets.Controls;

/** The methods side by side: intervals, efficiency, or Saliby's ratios. */
public final class ComparisonView extends ChartView {
    private static final List<String> CHARTS =
            List.of("Intervals", "Gain per evaluation", "Gain per second", "Ratios by fractile");

    @Override
    Consumer<SelectedOutput> create(Composite bar, PlotCanvas canvas) {
        Combo chart = Controls.dropDown(bar, "", index -> refresh());
        Controls.setItems(chart, CHARTS, 0);
        Combo statistics = Controls.dropDown(bar, "The statistic to compare", index -> refresh());
        return shown -> {
            List<Statistic> all = Statistic.of(shown.methods(), shown.output());
            List<String> names = all.stream().map(Statistic::name).toList();
            Statistic statistic = all.get(Math.max(0, names.indexOf(statistics.getText())));
            Controls.setItems(statistics, names, all.indexOf(statistic));
            int kind = chart.getSelectionIndex();
            statistics.setEnabled(kind < 3);
            canvas.show(
                    switch (kind) {
                        case 0 -> ComparisonPlots.intervals(shown, statistic);
                        case 1, 2 -> ComparisonPlots.efficiency(shown, statistic, kind == 2);
                        default -> ComparisonPlots.ratios(shown);
                    });
        };
    }
}
