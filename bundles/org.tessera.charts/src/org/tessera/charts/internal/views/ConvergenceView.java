package org.tessera.charts.internal.views;

import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.tessera.charts.internal.canvas.PlotCanvas;
import org.tessera.presentation.internal.plot.ComparisonPlots;
import org.tessera.presentation.internal.table.SelectedOutput;

/** The error of the mean against the evaluations. */
public final class ConvergenceView extends ChartView {
    @Override
    Consumer<SelectedOutput> create(Composite bar, PlotCanvas canvas) {
        return shown -> canvas.show(ComparisonPlots.convergence(shown));
    }
}
