package org.tessera.charts.views;

import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.tessera.charts.canvas.PlotCanvas;
import org.tessera.experiment.plot.ComparisonPlots;
import org.tessera.experiment.plot.Shown;

/** The error of the mean against the evaluations. */
public final class ConvergenceView extends ChartView {
    @Override
    Consumer<Shown> create(Composite bar, PlotCanvas canvas) {
        return shown -> canvas.show(ComparisonPlots.convergence(shown));
    }
}
