package org.tessera.charts.views;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.tessera.charts.canvas.PlotCanvas;
import org.tessera.experiment.plot.Plot;
import org.tessera.experiment.plot.Shown;
import org.tessera.ui.runs.Run;
import org.tessera.ui.runs.Runs;
import org.tessera.ui.widgets.Controls;
import org.tessera.ui.widgets.Exports;

/** A bar of choices over a plot of the selected run and output. */
public abstract class ChartView extends ViewPart {
    private Optional<PlotCanvas> canvas = Optional.empty();

    /** Fills the bar, and returns what brings the bar and the plot up to date. */
    abstract Consumer<Shown> create(Composite bar, PlotCanvas plot);

    /** Returns what the views are to show. */
    static Optional<Shown> shown() {
        return Runs.INSTANCE
                .selected()
                .flatMap(Run::result)
                .map(result -> new Shown(result, Runs.INSTANCE.output(result)));
    }

    /** Returns what to do when there is nothing to show. */
    static String advice() {
        return Runs.INSTANCE
                .selected()
                .map(run -> switch (run.state()) {
                    case RUNNING -> "Running. The first estimates appear in a moment.";
                    case FAILED -> "The run has no result. The Results view says why.";
                    case ENDED -> "The run was stopped before a replicate was finished. Press Run to start again.";
                })
                .orElse("Nothing has been run yet. Open an experiment and press Run (F9).");
    }

    @Override
    public final void createPartControl(@Nullable Composite given) {
        Composite parent = Objects.requireNonNull(given);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite bar = Controls.grid(parent, 1);
        var plot = new PlotCanvas(
                parent,
                () -> Exports.beside(
                        Runs.INSTANCE.selected().orElseThrow().file(),
                        "-" + getPartName().toLowerCase(Locale.ROOT)));
        canvas = Optional.of(plot);
        Consumer<Shown> update = create(bar, plot);
        GridLayoutFactory.fillDefaults()
                .numColumns(Math.max(1, bar.getChildren().length))
                .margins(6, 3)
                .applyTo(bar);
        Runs.INSTANCE.follow(parent, () -> {
            Optional<Shown> shown = shown();
            Controls.show(bar, shown.isPresent() && bar.getChildren().length > 0);
            shown.ifPresentOrElse(update, () -> plot.show(Plot.empty(advice())));
        });
    }

    public final PlotCanvas canvas() {
        return canvas.orElseThrow();
    }

    @Override
    public final void setFocus() {
        canvas.ifPresent(Controls::focus);
    }
}
